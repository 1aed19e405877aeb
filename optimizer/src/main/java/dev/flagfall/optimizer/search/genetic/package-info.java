/** Searches that breed points: a genetic algorithm and NSGA-II, which differ only in how they rank. */
@Internal
@NullMarked
package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
