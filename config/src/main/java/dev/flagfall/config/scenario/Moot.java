package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key or section that has no effect, depending on whether another key is set.
 *
 * @param whenSet whether it is the presence of {@code cause} that makes it moot, or its absence
 * @param only the value of {@code demand.times} under which that holds, or null for any
 */
record Moot(String key, String cause, boolean whenSet, Demand.@Nullable Times only, String reason) {
    private static final String TIMES = "demand.times";
    private static final String NO_REPLAY = "demand.times is profile; set it to records to replay them";

    private static final String NO_RECORDS = "applies to trip records, and demand.trips is not set";

    private static final String CARS = "traffic.background.trips";
    private static final String LINKS = "modes.links";
    private static final String PAIRS = "modes.trips";
    private static final String LINES = "transit.lines";
    private static final String FEED = "transit.feed";

    private static final String FLEET_TRIPS = "assignment.fleet.trips";

    static final List<Moot> ALL = List.of(
            new Moot("city.format", "city.network", false, "city.network is not set"),
            new Moot("city.grid", "city.network", true, "city.network replaces the grid"),
            new Moot(
                    "demand.perMinute",
                    "demand.trips",
                    true,
                    Demand.Times.RECORDS,
                    "demand.trips replaces it; use demand.scale for more or less demand"),
            new Moot(
                    "demand.profile",
                    "demand.trips",
                    true,
                    Demand.Times.RECORDS,
                    "demand.trips has its own times, unless demand.times is profile"),
            new Moot("run.endless", "demand.trips", true, Demand.Times.RECORDS, "trip records come to an end"),
            new Moot("demand.from", "demand.trips", true, Demand.Times.PROFILE, NO_REPLAY),
            new Moot("demand.resample", "demand.trips", true, Demand.Times.PROFILE, NO_REPLAY),
            new Moot(TIMES, "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.peak", "demand.trips", true, "it is for generated demand, and demand.trips is set"),
            new Moot("demand.from", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.resample", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.snapRadius", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.moreTrips", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.zones", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.period", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.columns", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("demand.format", "demand.trips", false, "it " + NO_RECORDS),
            new Moot("modes.links", "city.network", true, "city.network replaces them"),
            new Moot("city.grid", LINKS, true, LINKS + " replace the grid"),
            new Moot("modes.trips", "demand.trips", true, "demand.trips replaces them"),
            new Moot("modes.period", "demand.trips", false, "demand.trips is not set"),
            new Moot("demand.perMinute", PAIRS, true, PAIRS + " replace it"),
            new Moot("modes.zones", PAIRS, true, PAIRS + " name their own nodes"),
            new Moot("transit.from", FEED, false, FEED + " is not set"),
            new Moot("transit.period", FEED, false, FEED + " is not set"),
            new Moot("transit.waiting", FEED, true, FEED + " has its own headways"),
            new Moot("transit.waiting", LINES, true, LINES + " have their own headways"),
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

    Moot(String key, String cause, boolean whenSet, String reason) {
        this(key, cause, whenSet, null, reason);
    }

    static boolean in(Scenario scenario, String key) {
        return !Readers.of(key).contains(scenario.model())
                || ALL.stream()
                        .anyMatch(moot -> moot.key.equals(key)
                                && moot.causeIsSet(scenario) == moot.whenSet
                                && moot.holdsAt(scenario.demand().times()));
    }

    private boolean holdsAt(Object times) {
        return only == null || only == times;
    }

    private boolean causeIsSet(Scenario scenario) {
        return switch (cause) {
            case LINKS -> !scenario.modes().links().isEmpty();
            case PAIRS -> !scenario.modes().trips().isEmpty();
            case LINES -> !scenario.transit().lines().isEmpty();
            default -> scenario.files().containsKey(cause);
        };
    }

    /** Drops all moot keys. Those that were not merely inherited are mistakes, since the user expects an effect. */
    static List<Mistake> drop(Values values) {
        List<Mistake> mistakes = new ArrayList<>(Readers.dropOthers(values));
        Object times =
                values.given(TIMES).stream().findFirst().map(Setting::value).orElse(Demand.Times.RECORDS);
        for (Moot moot : ALL) {
            if (values.has(moot.cause) != moot.whenSet || !moot.holdsAt(times)) {
                continue;
            }
            int since = Math.max(layerOf(values, moot.cause), moot.only == null ? 0 : layerOf(values, TIMES));
            for (Setting setting : values.given(moot.key)) {
                if (setting.origin().option() || setting.origin().layer() >= since) {
                    mistakes.add(new Mistake(setting.origin(), setting.key(), "has no effect, because " + moot.reason));
                }
            }
            values.drop(moot.key);
        }
        return mistakes;
    }

    /** Of a section, the layer that first gave any of it. */
    private static int layerOf(Values values, String key) {
        return values.find(key)
                .filter(setting -> setting.isSet() || !values.has(key))
                .or(() -> values.given(key).stream().min(Comparator.comparing(Setting::origin, Origin.ORDER)))
                .map(setting -> Math.max(0, setting.origin().layer()))
                .orElse(0);
    }
}
