/**
 * Static traffic assignment of private drivers and a fleet, and how the equilibrium responds to subsidies on links.
 * Times are minutes, and flows are vehicles in the period of the trip table.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.assignment;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
