package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.List;

/**
 * A key or section that has no effect, depending on whether another key is set.
 *
 * @param whenSet whether it is the presence of {@code cause} that makes it moot, or its absence
 */
record Moot(String key, String cause, boolean whenSet, String reason) {
    private static final String NO_RECORDS = "applies to trip records, and demand.trips is not set";

    private static final String CARS = "traffic.background.trips";

    private static final String FLEET_TRIPS = "assignment.fleet.trips";

    static final List<Moot> ALL = List.of(
            new Moot("city.grid", "city.network", true, "city.network replaces the grid"),
            new Moot(
                    "demand.perMinute",
                    "demand.trips",
                    true,
                    "demand.trips replaces it; use demand.scale for more or less demand"),
            new Moot("demand.profile", "demand.trips", true, "demand.trips has its own times"),
            new Moot("run.endless", "demand.trips", true, "trip records come to an end"),
            new Moot("demand.from", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.resample", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.snapRadius", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("assignment.links", "city.network", true, "city.network replaces them"),
            new Moot("assignment.nodes", "city.network", true, "city.network replaces them"),
            new Moot("assignment.trips", "demand.trips", true, "demand.trips replaces them"),
            new Moot("assignment.fleet.share", FLEET_TRIPS, true, FLEET_TRIPS + " replaces it"),
            new Moot("assignment.fleet.downtown", FLEET_TRIPS, true, FLEET_TRIPS + " replaces it"),
            new Moot("traffic.zones", "traffic.zoneFile", true, "traffic.zoneFile replaces it"),
            new Moot(
                    "traffic.background.perMinute",
                    CARS,
                    true,
                    CARS + " replaces it; use traffic.background.scale for more or less traffic"),
            new Moot("traffic.background.profile", CARS, true, CARS + " has its own times"),
            new Moot("traffic.background.from", CARS, false, CARS + " is not set"),
            new Moot("traffic.background.snapRadius", CARS, false, CARS + " is not set"));

    static boolean in(Scenario scenario, String key) {
        return !Readers.of(key).contains(scenario.model())
                || ALL.stream().anyMatch(moot -> moot.key.equals(key) && moot.causeIsSet(scenario) == moot.whenSet);
    }

    private boolean causeIsSet(Scenario scenario) {
        return scenario.files().containsKey(cause);
    }

    /** Drops all moot keys. Those that were not merely inherited are mistakes, since the user expects an effect. */
    static List<Mistake> drop(Values values) {
        List<Mistake> mistakes = new ArrayList<>(Readers.dropOthers(values));
        for (Moot moot : ALL) {
            if (values.has(moot.cause) != moot.whenSet) {
                continue;
            }
            int since = values.find(moot.cause)
                    .map(cause -> Math.max(0, cause.origin().layer()))
                    .orElse(0);
            for (Setting setting : values.given(moot.key)) {
                if (setting.origin().option() || setting.origin().layer() >= since) {
                    mistakes.add(new Mistake(setting.origin(), setting.key(), "has no effect, because " + moot.reason));
                }
            }
            values.drop(moot.key);
        }
        return mistakes;
    }
}
