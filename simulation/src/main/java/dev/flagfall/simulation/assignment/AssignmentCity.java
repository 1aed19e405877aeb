package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.scenario.Assignment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The roads and trips of an assignment, from files or written into the scenario.
 *
 * @param fleetTrips the fleet's part of the trips, where a table gives it
 */
public record AssignmentCity(
        LinkNetwork network, OdTable trips, @Nullable OdTable fleetTrips) {

    /** The network in {@code assignment.links}, each of which has both its ends. */
    public static LinkNetwork writtenNetwork(Assignment keys) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<LinkNetwork.Link> links = new ArrayList<>();
        keys.links().forEach((name, link) -> {
            int from = numbers.computeIfAbsent(Objects.requireNonNull(link.from()), id -> numbers.size());
            int to = numbers.computeIfAbsent(Objects.requireNonNull(link.to()), id -> numbers.size());
            links.add(new LinkNetwork.Link(
                    name,
                    from,
                    to,
                    link.capacity(),
                    link.length(),
                    link.freeFlowTime(),
                    link.b(),
                    link.power(),
                    link.toll()));
        });
        List<LinkNetwork.Node> nodes = new ArrayList<>();
        for (String id : numbers.keySet()) {
            Assignment.Node at = keys.nodes().getOrDefault(id, new Assignment.Node(Double.NaN, Double.NaN));
            nodes.add(new LinkNetwork.Node(id, at.x(), at.y(), Double.NaN, Double.NaN, true));
        }
        return new LinkNetwork(nodes, links, Map.of(), 1, 60);
    }

    /** The trips in {@code assignment.trips}, likewise. */
    public static OdTable writtenTrips(Assignment keys) {
        Map<List<String>, Double> counts = new LinkedHashMap<>();
        keys.trips().values().forEach(pair -> {
            counts.merge(
                    List.of(Objects.requireNonNull(pair.from()), Objects.requireNonNull(pair.to())),
                    pair.count(),
                    Double::sum);
        });
        return new OdTable(
                counts.entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> new OdTable.Pair(
                                each.getKey().get(0), each.getKey().get(1), each.getValue()))
                        .toList(),
                false);
    }
}
