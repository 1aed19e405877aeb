/**
 * The equilibrium between solo driving, transit and ride-hailing platforms whose waits depend on their riders. Flows are
 * in trips a second.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.modes;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
