/**
 * Derives the settings that a user left out from their trip records.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.calibration;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
