/**
 * How a network is split into zones, and the strategies that set their speed.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.traffic;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
