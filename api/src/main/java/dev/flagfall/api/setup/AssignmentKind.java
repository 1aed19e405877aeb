package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.assignment.Accounts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Static assignment, on a network and trips that come from files or are written into the scenario. */
final class AssignmentKind implements ModelKind {
    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        Assignment keys = scenario.assignment();
        Map<String, String> mistakes = new LinkedHashMap<>();
        if (scenario.city().network() == null && keys.links().isEmpty()) {
            mistakes.put("city.network", "is missing; assignment needs --network, or links under assignment.links");
        }
        if (scenario.demand().trips() == null && keys.trips().isEmpty()) {
            mistakes.put("demand.trips", "is missing; assignment needs --trips, or trips under assignment.trips");
        }
        keys.links().forEach((name, link) -> ends("assignment.links." + name, link.from(), link.to(), mistakes));
        keys.trips().forEach((name, pair) -> ends("assignment.trips." + name, pair.from(), pair.to(), mistakes));
        List<String> linked = keys.links().values().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .toList();
        keys.nodes().keySet().stream()
                .filter(name -> !linked.contains(name))
                .forEach(name -> mistakes.put("assignment.nodes." + name, "no link starts or ends at this node"));
        return mistakes;
    }

    private static void ends(String key, @Nullable String from, @Nullable String to, Map<String, String> mistakes) {
        if (from == null || to == null) {
            mistakes.put(key, "needs from and to, the names of two nodes");
        }
    }

    @Override
    public Map<String, String> units(Scenario scenario, List<String> zones) {
        return Accounts.units(scenario.currency());
    }

    @Override
    public Inputs read(Settings settings, Scenario scenario) {
        return new AssignmentInputs(scenario);
    }
}
