/** Copies the state of a run by following its fields, so that no agent has copying code to keep up to date. */
@Internal
@NullMarked
package dev.flagfall.simulation.fork;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
