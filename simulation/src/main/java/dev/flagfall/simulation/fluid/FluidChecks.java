package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The checks of a scenario that only the model can make. */
public final class FluidChecks {
    /** Where riders never clear, the time of a run grows with the square of its steps. */
    private static final int MAX_STEPS = 10_080;

    private static final List<String> FLEETS = List.of(FluidKeys.RIDE_HAIL, FluidKeys.TAXI);

    private FluidChecks() {}

    /** What is wrong, by key. */
    public static Map<String, String> of(Scenario scenario) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        if (!List.copyOf(scenario.fleets().keySet()).equals(FLEETS)) {
            mistakes.put(
                    "fleets",
                    "the fluid model needs exactly the fleets rideHail and taxi, found "
                            + (scenario.fleets().isEmpty()
                                    ? "none"
                                    : String.join(", ", scenario.fleets().keySet()))
                            + "; flagfall show pricing-peak prints an example, and --trips derives both from records");
        }
        Fleet taxi = scenario.fleets().get(FluidKeys.TAXI);
        if (taxi != null
                && (taxi.wage().perKm() != null
                        || !taxi.cancelPenalty().equals(Price.of(0))
                        || !taxi.cancelCompensation().equals(Price.of(0)))) {
            mistakes.put(
                    "fleets.taxi",
                    "takes no wage, penalty or compensation in the fluid model, where taxis are hailed on the street");
        }
        Run run = scenario.run();
        long step = run.step().toMillis();
        String ofStep = " steps of " + ScenarioText.duration(run.step());
        if (run.duration().toMillis() % step != 0) {
            mistakes.put("run.duration", "expected a whole number of" + ofStep);
        } else if (run.duration().toMillis() / step > MAX_STEPS) {
            mistakes.put("run.duration", "is more than the limit of " + MAX_STEPS + ofStep + "; lengthen run.step");
        }
        if (scenario.pricing().period().toMillis() % step != 0) {
            mistakes.put("pricing.period", "expected a whole number of" + ofStep);
        }
        if (scenario.city().network() != null && scenario.demand().trips() == null) {
            mistakes.put(
                    "city.network", "has no effect: the fluid model uses it only to measure the trips of demand.trips");
        }
        return mistakes;
    }
}
