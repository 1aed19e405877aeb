package dev.flagfall.simulation.modes;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.routing.FastestWays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Who travels between the zones of a city, and how far apart these are by the fastest roads.
 *
 * @param seconds by zone of departure and then of arrival, and infinite where no road leads
 */
@SuppressWarnings("ArrayRecordComponent") // Matrices that are shared, and never compared.
public record Travel(List<Zone> zones, double[][] seconds, double[][] metres, List<Pair> pairs) {
    /** A dispatch among that many takes some 100 MB. */
    public static final int MOST_ZONES = 1000;

    public record Zone(String name, int node) {}

    /** Two different zones, and their travelers by all modes. */
    public record Pair(int from, int to, double perSecond) {}

    /** By routes that pass only nodes that are {@code open}. */
    public static Travel of(RoadNetwork roads, IntPredicate open, List<Zone> zones, List<Pair> pairs) {
        double[][] seconds = new double[zones.size()][];
        double[][] metres = new double[zones.size()][];
        for (int from = 0; from < zones.size(); from++) {
            FastestWays ways = new FastestWays(roads, zones.get(from).node, open);
            seconds[from] =
                    zones.stream().mapToDouble(to -> ways.seconds(to.node)).toArray();
            metres[from] =
                    zones.stream().mapToDouble(to -> ways.metres(to.node)).toArray();
        }
        return new Travel(zones, seconds, metres, pairs);
    }

    public Travel times(double scale) {
        List<Pair> scaled = pairs.stream()
                .map(pair -> new Pair(pair.from, pair.to, pair.perSecond * scale))
                .toList();
        return new Travel(zones, seconds, metres, scaled);
    }

    public double perSecond() {
        return pairs.stream().mapToDouble(Pair::perSecond).sum();
    }

    public double seconds(Pair pair) {
        return seconds[pair.from][pair.to];
    }

    public double metres(Pair pair) {
        return metres[pair.from][pair.to];
    }

    public double secondsBack(Pair pair) {
        return seconds[pair.to][pair.from];
    }

    /** The cars that it would take to carry everyone and come back empty. */
    double carsForRoundTrips() {
        return pairs.stream()
                .mapToDouble(pair -> pair.perSecond * (seconds(pair) + secondsBack(pair)))
                .sum();
    }
}
