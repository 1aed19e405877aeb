/** Bayesian search: Gaussian processes learn from the trials, and the point that promises most is tried next. */
@Internal
@NullMarked
package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
