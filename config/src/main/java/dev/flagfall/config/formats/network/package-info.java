/**
 * Readers of road networks, one for each format, and the search for the files that belong together.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.network;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
