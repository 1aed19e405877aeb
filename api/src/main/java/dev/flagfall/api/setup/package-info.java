/**
 * Turns settings into a scenario that is ready to run, for the commands and the server alike.
 *
 * <p>{@link dev.flagfall.api.setup.Setup} is the way in. Each model has a kind and its inputs, such as {@code FluidKind}
 * and {@code FluidInputs}, which no other package sees.
 */
@Internal
@NullMarked
package dev.flagfall.api.setup;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
