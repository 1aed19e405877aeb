package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.FluidKeys;
import java.time.Duration;

/** A scenario's values in the minutes and kilometers of the model's formulas. */
final class Units {
    private Units() {}

    static double minutes(Duration duration) {
        return duration.toMillis() / 60_000.0;
    }

    static double rideMinutes(FluidKeys keys) {
        return keys.tripLength() / keys.speed() / 60;
    }

    static double kmPerMinute(FluidKeys keys) {
        return keys.speed() * 60 / 1000;
    }
}
