package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A small network with trips. Its nodes are named by their numbers, and its fleet makes no empty trips unless told to. */
final class Roads {
    final List<LinkNetwork.Link> links = new ArrayList<>();
    final List<OdTable.Pair> trips = new ArrayList<>();
    final int nodes;
    int firstThrough;

    @Nullable
    OdTable fleetTrips;

    Roads(int nodes) {
        this.nodes = nodes;
    }

    /** One trip over two parallel links, of times 1 + x and 2. */
    static Roads toy() {
        return new Roads(2).link(0, 1, 1, 1, 1).link(0, 1, 2, 0, 1).trips(0, 1, 1);
    }

    /** A two-way ring with chords, whose links have those powers in turn. */
    static Roads random(long seed, double... powers) {
        RandomStream random = new RandomStream(seed);
        Roads roads = new Roads(5 + random.below(5));
        for (int i = 0; i < 4 * roads.nodes; i++) {
            int from = i % roads.nodes;
            int step = i < roads.nodes ? 1 : i < 2 * roads.nodes ? roads.nodes - 1 : random.below(roads.nodes);
            roads.link(
                    from,
                    (from + step) % roads.nodes,
                    1 + 4 * random.uniform(),
                    0.1 + random.uniform(),
                    powers[i % powers.length]);
        }
        for (int from = 0; from < roads.nodes; from++) {
            roads.trips(from, (from + 1 + random.below(roads.nodes - 1)) % roads.nodes, 0.5 + 2 * random.uniform());
        }
        return roads;
    }

    /** With a capacity of 1, and a length and toll that differ from link to link. */
    Roads link(int from, int to, double freeFlowTime, double b, double power) {
        int number = links.size() + 1;
        links.add(new LinkNetwork.Link(
                Integer.toString(number), from, to, 1, number % 3, freeFlowTime, b, power, number % 2));
        return this;
    }

    Roads trips(int from, int to, double count) {
        trips.add(new OdTable.Pair(Integer.toString(from), Integer.toString(to), count));
        return this;
    }

    /** @param keys under {@code assignment} */
    AssignmentModel model(String... keys) {
        List<String> assignments = Stream.concat(Stream.of("fleet.idleTrips=0", "fleet.pickupTrips=0"), Stream.of(keys))
                .map(key -> "assignment." + key)
                .toList();
        Settings settings =
                Settings.empty().with("test", List.of("model=assignment")).with("test", assignments);
        List<LinkNetwork.Node> places = IntStream.range(0, nodes)
                .mapToObj(node -> new LinkNetwork.Node(Integer.toString(node), 0, 0, 0, 0, node >= firstThrough))
                .toList();
        AssignmentCity city = new AssignmentCity(
                new LinkNetwork(places, links, Map.of(), 1, 60), new OdTable(trips, true), fleetTrips);
        return new AssignmentModel(city, settings.bind().assignment(), 1, "USD");
    }

    static double kpi(AssignmentModel model, String name) {
        return kpi(model.kpis(model.flows()), name);
    }

    /** NaN where it is undefined. */
    static double kpi(List<Kpi> kpis, String name) {
        Kpi found =
                kpis.stream().filter(kpi -> kpi.name().equals(name)).findFirst().orElseThrow();
        return Objects.requireNonNullElse(found.value(), Double.NaN);
    }
}
