package dev.flagfall.simulation.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.city.TransitNetwork.Call;
import dev.flagfall.config.city.TransitNetwork.Change;
import dev.flagfall.config.city.TransitNetwork.Line;
import dev.flagfall.config.city.TransitNetwork.Stop;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransitRouterTest {
    private static final int SIDE = 5;
    private static final RoadNetwork GRID = RoadNetwork.grid(SIDE, 1000, 10);

    /** A minute costs 1 on foot, 0.5 at a stop and 0.25 on board, and a block takes 10 to walk. */
    private static final List<String> PRICES = List.of(
            "transit.walk.speed=6km/h",
            "transit.valueOfTime.walkingPerHour=60",
            "transit.valueOfTime.waitingPerHour=30",
            "passengers.valueOfTimePerMinute=0.25",
            "transit.fare.base=2",
            "transit.fare.perKm=0.1",
            "transit.fare.perTransfer=0.3",
            "transit.transferPenalty=1");

    private record Route(List<Integer> stops, List<Integer> minutes, int headway, int fare, boolean oneWay) {}

    private static TransitRouter router(TransitNetwork feed, List<String> keys) {
        return new TransitRouter(
                Settings.empty().with("prices", PRICES).with("keys", keys).bind(), GRID, feed);
    }

    @Test
    void aJourneyAddsWalksHalfHeadwaysRidesFaresAndTransfers() {
        TransitRouter router = router(
                TransitNetwork.NONE,
                List.of(
                        "transit.lines.east.stops=[1, 2, 4]",
                        "transit.lines.east.minutes=[3, 5]",
                        "transit.lines.north.stops=[24, 4]",
                        "transit.lines.north.headway=6m",
                        "transit.lines.north.fare.perKm=0.5",
                        "transit.lines.north.valueOfTime.ridingPerHour=6",
                        "transit.walk.toStop=1km"));

        Journey journey = router.journey(0, 24);

        // Four blocks at the 15 km/h of transit.speed take 16 minutes.
        double fare = 2 + 0.1 * 7 + 0.3 + 0.5 * 4;
        assertThat(journey)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(new Journey(fare + 10 + 0.5 * (5 + 3) + 0.25 * 8 + 0.1 * 16 + 1, fare, 600, 480, 1440, 2));
        assertThat(router.journey(20, 24).exists()).isFalse();
    }

    @Test
    void everyCostIsTheLeastOfAllSeriesOfRides() {
        for (int seed = 0; seed < 8; seed++) {
            RandomStream random = new RandomStream(seed);
            List<Route> routes = new ArrayList<>();
            List<String> keys = new ArrayList<>();
            for (int line = 0; line < 4; line++) {
                Route route = new Route(
                        IntStream.generate(() -> 2 * random.below(13))
                                .distinct()
                                .limit(4)
                                .boxed()
                                .toList(),
                        IntStream.generate(() -> 1 + random.below(9))
                                .limit(3)
                                .boxed()
                                .toList(),
                        2 + random.below(20),
                        random.below(3),
                        random.below(2) == 0);
                String key = "transit.lines.l" + line;
                routes.add(route);
                keys.addAll(List.of(
                        key + ".stops=" + route.stops,
                        key + ".minutes=" + route.minutes,
                        key + ".headway=" + route.headway + "m",
                        key + ".fare.base=" + route.fare,
                        key + ".oneWay=" + route.oneWay));
            }
            TransitRouter router = router(TransitNetwork.NONE, keys);
            for (int from = 0; from < GRID.nodes(); from++) {
                for (int to = 0; to < GRID.nodes(); to++) {
                    double least = Double.POSITIVE_INFINITY;
                    for (int stop = 0; stop < GRID.nodes(); stop++) {
                        least = rideOn(routes, stop, to, 2 + walk(from, stop), least, 0);
                    }
                    assertThat(router.journey(from, to).cost()).isCloseTo(least, within(1e-9));
                }
            }
        }
    }

    /** Tries each ride from that stop, and all that can follow. No stop is got off at twice. */
    private static double rideOn(List<Route> routes, int stop, int end, double sofar, double best, int visited) {
        double least = best;
        for (Route route : routes) {
            int on = route.stops.indexOf(stop);
            for (int off = route.oneWay ? on + 1 : 0; on >= 0 && off < route.stops.size() && sofar < least; off++) {
                int next = route.stops.get(off);
                double cost = sofar + route.fare + 0.5 * route.headway / 2;
                for (int hop = Math.min(on, off); hop < Math.max(on, off); hop++) {
                    cost += 0.25 * route.minutes.get(hop)
                            + 0.1 * blocks(route.stops.get(hop), route.stops.get(hop + 1));
                }
                if (off != on && (visited & 1 << next) == 0) {
                    least = Math.min(least, cost + walk(next, end));
                    least = rideOn(routes, next, end, cost + 1.3, least, visited | 1 << next);
                }
            }
        }
        return least;
    }

    private static int blocks(int from, int to) {
        return Math.abs(from / SIDE - to / SIDE) + Math.abs(from % SIDE - to % SIDE);
    }

    private static double walk(int from, int to) {
        return blocks(from, to) <= 2 ? 10 * blocks(from, to) : Double.POSITIVE_INFINITY;
    }

    private static List<Call> pattern(int from, int to, double minutes, double headway) {
        return List.of(new Call(from, 0, 0, 0, 1 / (60 * headway), true), new Call(to, 60 * minutes, 0, 0, 0, true));
    }

    @Test
    void aLinesPatternsShareTheWaitUnlessOneIsTooSlowToTake() {
        List<Stop> stops = List.of(new Stop("a", 0, 0, 0, 0), new Stop("b", 4000, 4000, 24, 0));
        Line line = new Line("x", List.of(pattern(0, 1, 90, 10), pattern(0, 1, 10, 20), pattern(0, 1, 13, 10)));

        Journey journey = router(new TransitNetwork(stops, List.of(line), List.of()), List.of())
                .journey(0, 24);

        assertThat(journey.waiting()).isCloseTo(200, within(1e-9));
        assertThat(journey.riding()).isCloseTo(720, within(1e-9));
    }

    @Test
    void ridersWalkBetweenNearStopsAsTheFeedAllows() {
        int off = TransitNetwork.OFF_THE_ROADS;
        List<Stop> stops = List.of(
                new Stop("a", 0, 0, 0, 50),
                new Stop("b", 9000, 0, off, 0),
                new Stop("c", 9090, 120, off, 0),
                new Stop("d", 4000, 4000, 24, 0));
        List<Line> lines =
                List.of(new Line("x", List.of(pattern(0, 1, 5, 10))), new Line("y", List.of(pattern(2, 3, 5, 10))));

        assertThat(DoubleStream.of(0, 300, Double.POSITIVE_INFINITY)
                        .mapToObj(least -> new TransitNetwork(stops, lines, List.of(new Change(1, 2, least))))
                        .map(feed -> Math.round(
                                router(feed, List.of()).journey(0, 24).walking())))
                .containsExactly(30L + 90, 30L + 300, 0L);
        TransitNetwork plain = new TransitNetwork(stops, lines, List.of());
        assertThat(router(plain, List.of()).journey(0, 24).boardings()).isEqualTo(2);
        TransitRouter lazy = new TransitRouter(
                Settings.empty()
                        .with("keys", List.of("transit.feed=x", "transit.walk.betweenStops=149m"))
                        .bind(),
                GRID,
                plain);
        assertThat(lazy.journey(0, 24).exists()).isFalse();
    }
}
