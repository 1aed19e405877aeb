/**
 * Derives the settings that a user left out from their trip records, and fits a whole scenario to them.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.calibration;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
