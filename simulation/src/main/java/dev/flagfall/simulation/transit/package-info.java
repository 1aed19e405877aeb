/**
 * The cheapest way by public transit between two nodes, for the mode equilibrium and for the market's passengers.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.transit;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
