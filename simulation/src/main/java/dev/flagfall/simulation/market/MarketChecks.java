package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Spelling;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.kpi.Ledger;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checks of a scenario that only the model can make. */
public final class MarketChecks {
    private static final int MAX_PER_MINUTE = 100_000;

    private MarketChecks() {}

    /** What is wrong, by key. */
    public static Map<String, String> of(Scenario scenario) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        levers("", scenario, mistakes);
        Scenario later = scenario;
        for (Change change : scenario.changes()) {
            later = change.applyTo(later);
            if (mistakes.isEmpty()) {
                levers(Change.prefix(change.at()), later, mistakes);
            }
        }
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
        return mistakes;
    }

    private static void levers(String prefix, Scenario scenario, Map<String, String> mistakes) {
        oneOf(prefix + "dispatch.matching", scenario.dispatch().matching(), Matching.STRATEGIES.keySet(), mistakes);
        Demand demand = scenario.demand();
        double peak = demand.profile() == null ? 1 : Collections.max(demand.profile());
        if (demand.trips() == null && demand.perMinute() * demand.scale() * peak > MAX_PER_MINUTE) {
            mistakes.put(
                    prefix + "demand.scale", "gives more than the limit of " + MAX_PER_MINUTE + " travelers a minute");
        }
    }

    private static void oneOf(String key, String name, Set<String> known, Map<String, String> mistakes) {
        if (!known.contains(name)) {
            List<String> sorted = List.copyOf(known);
            mistakes.put(key, "expected " + String.join(" or ", sorted) + hint(name, sorted));
        }
    }

    private static String hint(String name, List<String> known) {
        return Spelling.closest(name, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse("");
    }
}
