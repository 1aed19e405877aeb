package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Spelling;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.kpi.Ledger;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The checks of a scenario that only the model can make. */
public final class MarketChecks {
    private static final int MAX_PER_MINUTE = 100_000;

    private MarketChecks() {}

    /** What is wrong, by key. */
    public static Map<String, String> of(Scenario scenario) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        oneOf("dispatch.matching", scenario.dispatch().matching(), Matching.STRATEGIES.keySet(), mistakes);
        oneOf("traffic.speed", scenario.traffic().speed(), ZoneSpeed.STRATEGIES.keySet(), mistakes);
        scenario.fleets()
                .forEach((name, fleet) -> oneOf(
                        "fleets." + name + ".cruising", fleet.cruising(), Cruising.STRATEGIES.keySet(), mistakes));
        List<String> kpis = Ledger.names(scenario);
        for (String name : scenario.observed().kpis().keySet()) {
            if (!kpis.contains(name)) {
                mistakes.put("observed.kpis." + name, "not a KPI of this scenario" + hint(name, kpis));
            }
        }
        if (scenario.demand().trips() == null
                && scenario.demand().perMinute() * scenario.demand().scale() > MAX_PER_MINUTE) {
            mistakes.put("demand.scale", "gives more than the limit of " + MAX_PER_MINUTE + " travelers a minute");
        }
        return mistakes;
    }

    private static void oneOf(String key, String name, Set<String> known, Map<String, String> mistakes) {
        if (!known.contains(name)) {
            List<String> sorted = List.copyOf(new TreeSet<>(known));
            mistakes.put(key, "expected " + String.join(" or ", sorted) + hint(name, sorted));
        }
    }

    private static String hint(String name, List<String> known) {
        return Spelling.closest(name, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse("");
    }
}
