/** Files that keep finished work through a crash. */
@Internal
@NullMarked
package dev.flagfall.optimizer.journal;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
