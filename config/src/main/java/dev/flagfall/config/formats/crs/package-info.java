/**
 * Coordinate reference systems, as files name or define them.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.crs;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
