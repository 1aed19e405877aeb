package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Scenario;
import java.util.Objects;

/** The prices of one period. The fares are those of a whole trip. */
record Terms(Fleet rideHail, double fare, double taxiFare, double penalty, double compensation) {

    static Terms of(Scenario scenario, int period) {
        Fleet rideHail = fleet(scenario, FluidKeys.RIDE_HAIL).in(period);
        Fleet taxi = fleet(scenario, FluidKeys.TAXI).in(period);
        double metres = scenario.fluid().tripLength();
        double seconds = metres / scenario.fluid().speed();
        double penalty = rideHail.cancelPenalty().now();
        return new Terms(
                rideHail,
                rideHail.fare().price(metres, seconds),
                taxi.fare().price(metres, seconds),
                penalty,
                rideHail.cancelPay(penalty));
    }

    static Fleet fleet(Scenario scenario, String name) {
        return Objects.requireNonNull(scenario.fleets().get(name), name);
    }
}
