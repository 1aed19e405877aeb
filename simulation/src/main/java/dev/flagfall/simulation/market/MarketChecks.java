package dev.flagfall.simulation.market;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Spelling;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.kpi.Ledger;
import dev.flagfall.simulation.traffic.ZoneMap;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks of a scenario that only the model can make. */
public final class MarketChecks {
    private static final int MAX_PER_MINUTE = 100_000;

    private static final int MOST_LISTED = 12;

    private MarketChecks() {}

    /** What is wrong, by key. The names in a zone file are not known yet, so whatever uses one passes. */
    public static Map<String, String> of(Scenario scenario) {
        return of(
                scenario,
                scenario.traffic().zoneFile() == null
                        ? ZoneMap.numbered(scenario.traffic().zones())
                        : null);
    }

    /** The same, once the files are read. */
    public static Map<String, String> of(Scenario scenario, Place place) {
        Map<String, String> mistakes = of(scenario, ZoneMap.names(scenario, place));
        mistakes.putAll(place.transit().mistakes(scenario));
        return mistakes;
    }

    private static Map<String, String> of(Scenario scenario, @Nullable List<String> zones) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        levers("", scenario, zones, mistakes);
        Scenario later = scenario;
        for (Change change : scenario.changes()) {
            later = change.applyTo(later);
            if (mistakes.isEmpty()) {
                levers(Change.prefix(change.at()), later, zones, mistakes);
            }
        }
        oneOf("traffic.speed", scenario.traffic().speed(), ZoneSpeed.STRATEGIES.keySet(), mistakes);
        scenario.fleets()
                .forEach((name, fleet) -> oneOf(
                        "fleets." + name + ".cruising", fleet.cruising(), Cruising.STRATEGIES.keySet(), mistakes));
        List<String> kpis = Ledger.names(scenario, zones == null ? List.of() : zones);
        for (String name : scenario.observed().kpis().keySet()) {
            if (!kpis.contains(name) && !(zones == null && scenario.traffic().congests())) {
                mistakes.put("observed.kpis." + name, "not a KPI of this scenario" + hint(name, kpis));
            }
        }
        return mistakes;
    }

    private static void levers(
            String prefix, Scenario scenario, @Nullable List<String> zones, Map<String, String> mistakes) {
        for (String name : scenario.zones().keySet()) {
            if (zones != null && zones.stream().noneMatch(name::equalsIgnoreCase)) {
                mistakes.put(prefix + "zones." + name, "the city has no such zone; it has " + listed(zones));
            }
        }
        oneOf(prefix + "dispatch.matching", scenario.dispatch().matching(), Matching.names(), mistakes);
        rate(prefix + "demand.scale", scenario.demand(), mistakes);
        rate(
                prefix + "traffic.background.scale",
                scenario.traffic().background().asDemand(scenario.demand()),
                mistakes);
    }

    private static String listed(List<String> zones) {
        return zones.size() <= MOST_LISTED
                ? String.join(", ", zones)
                : String.join(", ", zones.subList(0, MOST_LISTED - 1)) + " and " + (zones.size() - MOST_LISTED + 1)
                        + " more";
    }

    private static void rate(String key, Demand demand, Map<String, String> mistakes) {
        double peak = demand.profile() == null ? 1 : Collections.max(demand.profile());
        if (!demand.replays()
                && (demand.perMinute() * peak + demand.peak().perMinute()) * demand.scale() > MAX_PER_MINUTE) {
            mistakes.put(key, "gives more than the limit of " + MAX_PER_MINUTE + " travelers a minute");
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

    /** The change that these keys and values make at that time. Throws an {@link InputException} that names each bad key. */
    static Change change(Scenario scenario, Place place, long time, Map<String, String> set) {
        Change change = Change.parse(scenario, Duration.ofMillis(time), set);
        List<Problem> problems = of(change.addTo(scenario), place).entrySet().stream()
                .map(mistake -> new Problem(
                        "set", 0, mistake.getKey().replace(Change.prefix(change.at()), ""), mistake.getValue()))
                .toList();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return change;
    }
}
