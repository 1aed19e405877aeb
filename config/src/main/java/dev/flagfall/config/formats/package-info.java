/**
 * Readers of city files, as people really save them. Each says what it dropped, and why.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
