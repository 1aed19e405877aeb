package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.NetworkGraph.Place;
import dev.flagfall.config.formats.NetworkGraph.Street;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a market's network of an import: nodes with positions that all reach one another, and no centroids. */
final class DrivablePart {
    private static final double LONGEST_SECONDS = 86_400;
    private static final double LONGEST_METRES = 10_000_000;
    private static final double MOST_LANES = 100;

    private final NetworkImport source;
    private final List<Place> places;
    private final NetworkUnits units;
    private final Tally tally;

    DrivablePart(NetworkImport source) {
        this.source = source;
        places = source.graph.places;
        units = source.units;
        tally = source.raw.tally().copy();
    }

    NetworkFile file() {
        BitSet usable = new BitSet();
        for (int place = 0; place < places.size(); place++) {
            usable.set(place, keepIfUsable(places.get(place)));
        }
        List<Street> sound =
                source.graph.streets.stream().filter(this::keepIfSound).toList();
        if (sound.isEmpty()) {
            throw source.tooSmall(tally);
        }
        BitSet connected = largestPart(sound, usable);
        List<Street> kept =
                sound.stream().filter(street -> keepIfInside(street, connected)).toList();
        if (connected.cardinality() < 2) {
            throw source.tooSmall(tally);
        }
        kept.forEach(street -> source.noteAssumptions(street, isTimed(street), tally));
        RoadNetwork network = build(kept, connected);
        return new NetworkFile(
                network,
                units.projection,
                source.counts(),
                new NetworkFile.Names(connectors(network, numbers(connected)), zones(), linkEnds()),
                source.report(tally, connected.cardinality(), kept.size()));
    }

    private boolean keepIfUsable(Place place) {
        RawNetwork.Node node = place.stated();
        if (node.centroid()) {
            tally.drop("centroid, whose trips start where its connectors join the roads", node.line());
        } else if (!place.located()) {
            tally.drop("node without usable coordinates (x and y, or lon and lat)", node.line(), node.id());
        }
        return place.located() && !node.centroid();
    }

    private boolean keepIfSound(Street street) {
        Place from = places.get(street.from());
        Place to = places.get(street.to());
        int line = street.stated().line();
        if (from.stated().centroid() || to.stated().centroid()) {
            tally.drop("connector of a centroid", line);
        } else if (!from.located() || !to.located()) {
            tally.drop("link to a node without usable coordinates", line);
        } else if (!(seconds(street) <= LONGEST_SECONDS && units.metres(street) <= LONGEST_METRES)) {
            tally.drop("link longer than a day or 10,000 km", line);
        } else {
            return true;
        }
        return false;
    }

    private BitSet largestPart(List<Street> streets, BitSet usable) {
        BitSet largest = StrongComponents.largest(build(streets, usable));
        int[] number = numbers(usable);
        BitSet connected = new BitSet();
        usable.stream().forEach(place -> {
            if (largest.get(number[place])) {
                connected.set(place);
            } else {
                tally.drop(
                        "node outside the largest connected part",
                        places.get(place).stated().line());
            }
        });
        return connected;
    }

    private boolean keepIfInside(Street street, BitSet connected) {
        boolean inside = connected.get(street.from()) && connected.get(street.to());
        if (!inside) {
            tally.drop(
                    "link outside the largest connected part", street.stated().line());
        }
        return inside;
    }

    /** Each place's number among those chosen. */
    private int[] numbers(BitSet chosen) {
        int[] number = new int[places.size()];
        for (int place = 0, next = 0; place < number.length; place++) {
            number[place] = chosen.get(place) ? next++ : NetworkGraph.NONE;
        }
        return number;
    }

    private RoadNetwork build(List<Street> streets, BitSet chosen) {
        RoadNetwork.Builder network = new RoadNetwork.Builder();
        Projection plane = units.projection;
        chosen.stream()
                .mapToObj(places::get)
                .forEach(place -> network.node(place.stated().id(), plane.east(place.x()), plane.north(place.y())));
        int[] number = numbers(chosen);
        for (Street street : streets) {
            double lanes = lanes(street.stated().cost().lanes());
            network.link(number[street.from()], number[street.to()], units.metres(street), seconds(street), lanes);
            if (street.stated().twoWay()) {
                network.link(number[street.to()], number[street.from()], units.metres(street), seconds(street), lanes);
            }
        }
        return network.build();
    }

    private static double lanes(double stated) {
        return stated > 1 && stated <= MOST_LANES ? stated : 1;
    }

    private double seconds(Street street) {
        return isTimed(street) ? street.stated().time() * units.time.seconds() : units.drivingSeconds(street);
    }

    /** A time of 0 is believed only of a link without length. */
    private boolean isTimed(Street street) {
        return street.stated().time() > 0 || (street.stated().time() == 0 && units.metres(street) == 0);
    }

    /** The kept nodes that each centroid is joined to, by its id. For one that was left out, the nearest stands in. */
    private Map<String, List<Integer>> connectors(RoadNetwork network, int[] number) {
        Map<String, List<Integer>> joined = new HashMap<>();
        NodeIndex index = null;
        for (Street street : source.graph.streets) {
            boolean outward = places.get(street.from()).stated().centroid();
            RawNetwork.Node centroid =
                    places.get(outward ? street.from() : street.to()).stated();
            int end = outward ? street.to() : street.from();
            Place road = places.get(end);
            if (!centroid.centroid() || !road.located() || road.stated().centroid()) {
                continue;
            }
            int node = number[end];
            if (node == NetworkGraph.NONE) {
                index = index == null ? new NodeIndex(network) : index;
                node = index.nearest(
                        units.projection.east(road.x()), units.projection.north(road.y()), Double.POSITIVE_INFINITY);
                tally.note(
                        "connector to a dead end or an island, whose trips start at the nearest kept node",
                        street.stated().line());
            }
            joined.computeIfAbsent(centroid.id(), id -> new ArrayList<>()).add(node);
        }
        joined.replaceAll((id, roads) -> roads.stream().distinct().toList());
        return joined;
    }

    private Map<String, String> zones() {
        Map<String, String> nodeIds = new HashMap<>();
        source.graph
                .centroids()
                .forEach((zone, place) ->
                        nodeIds.put(zone, places.get(place).stated().id()));
        return nodeIds;
    }

    /** Only MATSim's trips go by the ids of links. */
    private Map<String, String> linkEnds() {
        Map<String, String> ends = new HashMap<>();
        if (source.format() == NetworkFormat.MATSIM) {
            source.raw.links.forEach(link -> ends.put(link.id(), link.target()));
        }
        return ends;
    }
}
