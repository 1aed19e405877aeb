package dev.flagfall.simulation.modes;

import dev.flagfall.config.scenario.Modes;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Spelling;
import dev.flagfall.simulation.Kpi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The checks of a scenario that need no file. */
public final class ModeChecks {
    private ModeChecks() {}

    /** What is wrong, by key. */
    public static Map<String, String> of(Scenario scenario) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        double time = scenario.passengers().valueOfTimePerMinute();
        scenario.fleets().forEach((name, fleet) -> {
            String key = "fleets." + name;
            if (ModeSplit.OTHER_MODES.stream().anyMatch(name::equalsIgnoreCase)) {
                mistakes.put(key, "is the name of another mode; call the platform something else");
            }
            if (fleet.fare().perKm().isSchedule()) {
                mistakes.put(key + ".fare.perKm", "expected one number, since the modes model has one period");
            }
            if (fleet.size() == 0) {
                mistakes.put(
                        key + ".size",
                        "a fleet of zero cars can serve no one; give it at least 1, or remove it with " + key
                                + "=null");
            }
            if (Platform.of(fleet, time).waitingPerSecond() < 1e-12) {
                mistakes.put(
                        fleet.valueOfTime().waitingPerHour() == null
                                ? "passengers.valueOfTimePerMinute"
                                : key + ".valueOfTime.waitingPerHour",
                        "must be above 0, or no wait would be long enough to keep riders within the fleet");
            }
        });
        if (scenario.demand().scale() < 1e-9) {
            mistakes.put("demand.scale", "must be above 0, or nobody travels");
        }
        written(scenario.modes(), mistakes);
        List<String> kpis = ModeModel.kpisOf(scenario).stream().map(Kpi::name).toList();
        for (String name : scenario.observed().kpis().keySet()) {
            if (!kpis.contains(name)) {
                mistakes.put(
                        "observed.kpis." + name,
                        "not a KPI of this scenario" + Spelling.hint(Spelling.closest(name, kpis)));
            }
        }
        return mistakes;
    }

    private static void written(Modes keys, Map<String, String> mistakes) {
        keys.links().forEach((name, link) -> {
            if (link.from() == null || link.to() == null || link.time() == null || link.distance() == null) {
                mistakes.put("modes.links." + name, "needs from, to, time and distance");
            }
        });
        keys.trips().forEach((name, pair) -> {
            if (pair.from() == null || pair.to() == null || pair.perHour() == null) {
                mistakes.put("modes.trips." + name, "needs from, to and perHour");
            }
        });
    }
}
