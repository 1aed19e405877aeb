package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import java.util.List;

/** How many of a fleet's vehicles are on duty, by the time of day. */
final class Shifts {
    private static final long DAY = 86_400_000;

    private Shifts() {}

    static int onDuty(Scenario scenario, Fleet fleet, long time) {
        List<Double> shares = fleet.shifts();
        if (shares == null) {
            return fleet.size();
        }
        long part = sinceMidnight(scenario, time) / (DAY / shares.size());
        return (int) Math.round(fleet.size() * shares.get((int) (part % shares.size())));
    }

    /** The first time after that one at which a shift may begin or end. Far beyond any run if there are none. */
    static long nextChange(Scenario scenario, long time) {
        long next = Long.MAX_VALUE / 2;
        for (Fleet fleet : scenario.fleets().values()) {
            if (fleet.shifts() != null) {
                long length = DAY / fleet.shifts().size();
                next = Math.min(next, time + length - sinceMidnight(scenario, time) % length);
            }
        }
        return next;
    }

    private static long sinceMidnight(Scenario scenario, long time) {
        return scenario.run().startTime().toMillis() + time;
    }
}
