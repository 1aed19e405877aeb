/**
 * Readers of origin-destination tables.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.od;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
