/**
 * Iterates a model's unknowns to the point where they agree with the response to them.
 */
@Internal
@NullMarked
package dev.flagfall.optimizer.equilibrium;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
