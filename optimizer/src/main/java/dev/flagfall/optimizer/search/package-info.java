/** Chooses which points to try, knowing nothing but levels and measured numbers. */
@Internal
@NullMarked
package dev.flagfall.optimizer.search;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
