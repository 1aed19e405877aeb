/**
 * The market model: passengers, vehicles, the dispatcher and zones as agents, and the rules that they follow.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.market;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
