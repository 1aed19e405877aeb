/** Measures many policies side by side, and compares them. A policy is values for some keys. */
@Internal
@NullMarked
package dev.flagfall.optimizer.evaluation;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
