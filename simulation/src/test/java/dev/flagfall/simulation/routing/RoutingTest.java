package dev.flagfall.simulation.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Traffic.Routing;
import dev.flagfall.simulation.Networks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
    @ParameterizedTest
    @EnumSource(Routing.class)
    void allRoutersAgreeWithFloydWarshall(Routing routing) {
        Random random = new Random(1);
        List<RoadNetwork> networks = new ArrayList<>(List.of(Networks.ring(7), RoadNetwork.grid(5, 100, 10)));
        networks.addAll(List.of(star(5), star(16), star(17)));
        while (networks.size() < 25) {
            networks.add(Networks.tangle(2 + random.nextInt(30), random));
        }
        for (RoadNetwork network : networks) {
            long[] costs = Router.costs(network, routing);
            check(new TreeRouter(network, costs), network, routing);
            check(new AStarRouter(network, costs), network, routing);
            check(new LandmarkRouter(network, costs), network, routing);
        }
    }

    /** Its hub has more exits than two bits, or four, can number. */
    private static RoadNetwork star(int arms) {
        RoadNetwork.Builder star = new RoadNetwork.Builder();
        star.node("hub", 0, 0);
        for (int arm = 1; arm <= arms; arm++) {
            star.node("arm" + arm, arm, 0);
            star.link(0, arm, 100, 10);
            star.link(arm, 0, 100, 10);
        }
        return star.build();
    }

    private static void check(Router router, RoadNetwork network, Routing routing) {
        boolean byTime = routing != Routing.DISTANCE;
        double[][] least = Networks.leastCosts(network, byTime ? network::millis : network::length);
        for (int from = 0; from < network.nodes(); from++) {
            for (int to = 0; to < network.nodes(); to++) {
                Route route = router.route(from, to);
                int node = from;
                for (int i = 0; i < route.size(); i++) {
                    assertThat(network.from(route.link(i))).isEqualTo(node);
                    node = network.to(route.link(i));
                }
                assertThat(node).isEqualTo(to);
                assertThat(byTime ? (double) route.millis() : route.metres()).isEqualTo(least[from][to]);
            }
        }
    }

    @Test
    void equalRoutesAreSpreadOverTheWholeGrid() {
        RoadNetwork grid = RoadNetwork.grid(17, 100, 10);
        Router router = Router.of(grid, Routing.TIME, 64);
        DoubleSummaryStatistics north = new DoubleSummaryStatistics();
        for (int pair = 0; pair < 289 * 289; pair++) {
            Route route = router.route(pair / 289, pair % 289);
            IntStream.range(0, route.size()).forEach(i -> north.accept(grid.y(grid.to(route.link(i)))));
        }

        assertThat(north.getAverage()).isCloseTo(800, within(20.0));
    }

    @Test
    void aNetworkTooLargeForTreesIsSearched() {
        Router router = Router.of(RoadNetwork.grid(200, 100, 10), Routing.TIME, 64);

        assertThat(router).isInstanceOf(LandmarkRouter.class);
        assertThat(router.route(0, 200 * 200 - 1).metres()).isEqualTo(2 * 199 * 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nearbyListsEveryNodeInTheRadiusNearestFirst(boolean outward) {
        RoadNetwork network = Networks.tangle(300, new Random(2));
        double[][] least = Networks.leastCosts(network, network::length);
        double radius = 2500.5;
        Nearby nearby = outward ? Nearby.outward(network, radius) : Nearby.inward(network, radius);

        for (int visit = 0; visit < 2 * network.nodes(); visit++) {
            int center = visit / 2;
            double[] metres = new double[network.nodes()];
            Arrays.setAll(metres, node -> outward ? least[center][node] : least[node][center]);
            List<Double> found = new ArrayList<>();
            for (Nearby.Scan scan = nearby.scan(center); scan.next(); ) {
                // A link of length 0 counts as a millimeter.
                assertThat(scan.metres()).isCloseTo(metres[scan.node()], within(0.05));
                found.add(metres[scan.node()]);
            }
            assertThat(found)
                    .isEqualTo(Arrays.stream(metres)
                            .filter(each -> each <= radius)
                            .sorted()
                            .boxed()
                            .toList());
        }
    }
}
