package dev.flagfall.simulation.assignment;

import static dev.flagfall.simulation.assignment.Roads.kpi;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest {
    private static final Offset<Double> EXACTLY = within(1e-7);

    private static double flow(AssignmentModel model, int link) {
        return model.flows().links().get(link).flow();
    }

    @ParameterizedTest
    @CsvSource({
        "1, userEquilibrium, 1, 1", "1, serviceConstrained, 8, 11", "1, fleetOptimum, 1, 2", "1, systemMinded, 1, 2",
        "0.5, userEquilibrium, 1, 1", "0.5, serviceConstrained, 19, 22", "0.5, fleetOptimum, 3, 4",
                "0.5, systemMinded, 1, 2",
        "0, systemMinded, 1, 1", "0, systemOptimum, 1, 2"
    })
    void twoParallelLinksShareTheTripsAsWorkedOutByHand(String share, String behavior, double over, double under) {
        AssignmentModel model = Roads.toy().model("fleet.share=" + share, "fleet.behavior=" + behavior);

        assertThat(flow(model, 0)).isCloseTo(over / under, EXACTLY);
    }

    @Test
    void ridersOnTheSlowLinkAreCompensatedToTheCostOfTheFastOne() {
        AssignmentModel model = Roads.toy().model("fleet.share=1");

        assertThat(kpi(model, "totalTravelTime")).isCloseTo(218.0 / 121, EXACTLY);
        assertThat(kpi(model, "riderCompensation")).isCloseTo(45.0 / 242, EXACTLY);
        assertThat(kpi(model, "riderCost")).isCloseTo(2.5 * 19 / 11, EXACTLY);
        assertThat(kpi(model, "platformProfit")).isCloseTo(0.5 * 218 / 121 - 45.0 / 242, EXACTLY);
        assertThat(kpi(model, "detouredRiders")).isCloseTo(3.0 / 11, EXACTLY);
        assertThat(new Spread(model.flows().fleetPaths(), Flows.Path::unfairness)
                        .percentiles()
                        .subList(72, 74))
                .satisfiesExactly(
                        fast -> assertThat(fast).isEqualTo(1),
                        slow -> assertThat(slow).isCloseTo(22.0 / 19, EXACTLY));
    }

    @Test
    void thePlatformPaysForEmptyTripsAndEarnsNoFareOnThem() {
        // Both links take 2 minutes, for the one ride and for a fifth of an empty trip.
        AssignmentModel model = Roads.toy()
                .model(
                        "fleet.share=1",
                        "fleet.behavior=userEquilibrium",
                        "fleet.idleTrips=0.2",
                        "fleet.operatingCost=1",
                        "fleet.fare=3");

        assertThat(kpi(model, "emptyTime")).isCloseTo(0.4, EXACTLY);
        assertThat(kpi(model, "platformCost")).isCloseTo(2.4, EXACTLY);
        assertThat(kpi(model, "platformProfit")).isCloseTo(3 * 2 - 2.4, EXACTLY);
    }

    @Test
    void aSubsidyLowersThePlatformsCostByWhatItsRidesCollect() {
        // Two rides have no way but one link of 4 minutes.
        Roads road = new Roads(2).link(0, 1, 4, 0, 1).trips(0, 1, 2);
        String subsidy = "subsidies." + road.model().linkKeys().get(0) + "=0.75";

        AssignmentModel model = road.model("fleet.share=1", "fleet.operatingCost=1", "fleet.fare=3", subsidy);

        assertThat(kpi(model, "subsidy")).isCloseTo(1.5, EXACTLY);
        assertThat(kpi(model, "platformCost")).isCloseTo(8 - 1.5, EXACTLY);
        assertThat(kpi(model, "platformProfit")).isCloseTo(3 * 8 - 8 + 1.5, EXACTLY);
    }

    @Test
    void braessOwnNetworkTakes92MinutesOnEachOfThreePaths() {
        Roads braess = new Roads(4)
                .link(0, 1, 1e-8, 1e9, 1)
                .link(0, 2, 50, 0.02, 1)
                .link(1, 3, 50, 0.02, 1)
                .link(2, 3, 1e-8, 1e9, 1)
                .link(1, 2, 10, 0.1, 1)
                .trips(0, 3, 6);
        AssignmentModel model = braess.model();

        assertThat(model.flows().driverPaths())
                .hasSize(3)
                .allSatisfy(path -> assertThat(path.time()).isCloseTo(92, within(1e-6)));
        assertThat(kpi(model, "beckmannObjective")).isCloseTo(386, within(1e-6));
    }

    /** The costs are written out again here, and the cheapest paths come from Bellman and Ford. */
    @ParameterizedTest
    @CsvSource({
        "userEquilibrium, 0, 0, 0",
        "serviceConstrained, 0, 0, 0.375",
        "fleetOptimum, 0, 0, 1",
        "systemMinded, 0, 1, 1",
        "systemOptimum, 1, 1, 1"
    })
    void onRandomNetworksEachClassKeepsItsTripsAndTakesOnlyItsCheapestPaths(
            String behavior, double driversCare, double fleetCaresForDrivers, double fleetCaresForItself) {
        for (int seed = 0; seed < 25; seed++) {
            Roads roads = Roads.random(seed, 4, 1, 0, 0.5, 2.7, 4, 2);
            AssignmentModel model = roads.model(
                    "fleet.share=0.4", "fleet.behavior=" + behavior, "tollWeight=0.3", "distanceWeight=0.2");
            List<Flows.Link> loads = model.flows().links();

            assertThat(model.warnings(model.flows())).isEmpty();
            assertEquilibrium(
                    roads,
                    0.6,
                    model.flows().driverPaths(),
                    link -> loads.get(link).drivers(),
                    link -> cost(roads.links.get(link), loads.get(link), driversCare, driversCare));
            assertEquilibrium(
                    roads,
                    0.4,
                    model.flows().fleetPaths(),
                    link -> loads.get(link).fleet(),
                    link -> cost(roads.links.get(link), loads.get(link), fleetCaresForDrivers, fleetCaresForItself));
        }
    }

    private static double cost(LinkNetwork.Link link, Flows.Link load, double ofDrivers, double ofFleet) {
        double delay = link.freeFlowTime() * link.b() * Math.pow(load.flow(), link.power());
        double caredFor = load.flow() == 0 ? 0 : (ofDrivers * load.drivers() + ofFleet * load.fleet()) / load.flow();
        return link.freeFlowTime() + delay * (1 + caredFor * link.power()) + 0.3 * link.toll() + 0.2 * link.length();
    }

    private static void assertEquilibrium(
            Roads roads, double share, List<Flows.Path> paths, IntToDoubleFunction flow, IntToDoubleFunction cost) {
        double least = 0;
        double[] balance = new double[roads.nodes];
        for (OdTable.Pair pair : roads.trips) {
            int from = Integer.parseInt(pair.origin());
            int to = Integer.parseInt(pair.destination());
            least += share * pair.trips() * cheapest(roads, from, cost)[to];
            balance[from] += share * pair.trips();
            balance[to] -= share * pair.trips();
            assertThat(paths.stream()
                            .filter(path -> path.origin() == from)
                            .mapToDouble(Flows.Path::flow)
                            .sum())
                    .isCloseTo(share * pair.trips(), within(1e-10));
        }
        double paid = 0;
        for (int link = 0; link < roads.links.size(); link++) {
            paid += flow.applyAsDouble(link) * cost.applyAsDouble(link);
            balance[roads.links.get(link).from()] -= flow.applyAsDouble(link);
            balance[roads.links.get(link).to()] += flow.applyAsDouble(link);
        }
        assertThat(paid / least).isCloseTo(1, within(2e-10));
        assertThat(balance).containsOnly(new double[] {0}, within(1e-10));
    }

    private static double[] cheapest(Roads roads, int origin, IntToDoubleFunction cost) {
        double[] reach = new double[roads.nodes];
        Arrays.setAll(reach, node -> node == origin ? 0 : Double.POSITIVE_INFINITY);
        for (int round = 0; round < roads.nodes; round++) {
            for (int i = 0; i < roads.links.size(); i++) {
                LinkNetwork.Link link = roads.links.get(i);
                reach[link.to()] = Math.min(reach[link.to()], reach[link.from()] + cost.applyAsDouble(i));
            }
        }
        return reach;
    }

    @Test
    void everyRiderOfAPairPaysWhatTheFastestPathWouldCost() {
        Roads roads = Roads.random(3, 4);
        Flows flows = roads.model("fleet.share=0.9").flows();
        List<Flows.Link> loads = flows.links();

        assertThat(flows.fleetPaths())
                .anyMatch(ride -> ride.compensation() > 0.1)
                .allSatisfy(ride -> {
                    double fastest = cheapest(
                            roads, ride.origin(), link -> loads.get(link).time())[ride.destination()];
                    assertThat(0.5 * ride.time() + ride.fare() - ride.compensation())
                            .isCloseTo(2.5 * fastest, EXACTLY);
                });
    }

    @Test
    void noPathPassesThroughACentroidAndLinksMayTakeNoTime() {
        Roads roads = new Roads(6)
                .link(0, 2, 0, 0, 0)
                .link(2, 1, 0, 0, 0)
                .link(0, 3, 0, 1, 4)
                .link(3, 4, 0, 0, 0)
                .link(4, 3, 0, 0, 0)
                .link(4, 1, 5, 1, 0)
                .trips(0, 1, 2)
                .trips(0, 2, 1);
        roads.firstThrough = 3;
        AssignmentModel model = roads.model("fleet.share=0.5");

        assertThat(model.flows().links()).map(Flows.Link::flow).containsExactly(1.0, 0.0, 2.0, 2.0, 0.0, 2.0);
        assertThat(kpi(model, "totalTravelTime")).isEqualTo(20);
        assertThat(kpi(model, "unfairness.max")).isEqualTo(1);
    }

    @Test
    void tripsThatCannotBeAssignedAreCountedAndNamed() {
        AssignmentModel model =
                Roads.toy().trips(1, 0, 7).trips(0, 9, 2).trips(1, 1, 3).model("fleet.share=0.5");

        assertThat(kpi(model, "unassignedTrips")).isEqualTo(9);
        assertThat(kpi(model, "intrazonalTrips")).isEqualTo(3);
        assertThat(kpi(model, "driverTrips") + kpi(model, "fleetTrips")).isEqualTo(1);
        assertThat(model.warnings(model.flows()))
                .containsExactly(
                        "2 trips start or end in a zone that the network does not have, and are unassigned: those from 0 to 9.",
                        "7 trips have no path, and are unassigned: those from 1 to 0.");
    }

    @Test
    void withoutTripsNothingMovesAndRidersFiguresAreUndefined() {
        AssignmentModel model = new Roads(2).link(0, 1, 1, 1, 1).model("fleet.share=0.5");

        assertThat(kpi(model, "totalTravelTime")).isZero();
        assertThat(kpi(model, "relativeGap")).isZero();
        assertThat(kpi(model, "unfairness.mean")).isNaN();
    }

    @Test
    void aRunThatMissesItsGapSaysSo() {
        AssignmentModel model = Roads.random(1, 4).model("maxRounds=1");

        assertThat(kpi(model, "relativeGap")).isGreaterThan(1e-10);
        assertThat(model.warnings(model.flows()))
                .singleElement()
                .asString()
                .contains("after 1 round", "misses assignment.relativeGap");
    }

    private static Roads triangle() {
        return new Roads(3)
                .link(0, 1, 1, 0, 1)
                .link(1, 2, 2, 0, 1)
                .link(2, 0, 4, 0, 1)
                .trips(0, 1, 100)
                .trips(1, 2, 200)
                .trips(1, 0, 100);
    }

    @Test
    void idleTripsFollowTheRidesAndPickupsComeEvenlyFromTheOtherDestinations() {
        AssignmentModel all = triangle().model("fleet.share=0.5", "fleet.idleTrips=0.1", "fleet.pickupTrips=0.2");
        AssignmentModel listed =
                triangle().model("fleet.share=0.5", "fleet.pickupTrips=0.2", "fleet.pickupsOnListedPairs=true");

        // Five pickups come to node 0 from each of 1 and 2, and fifteen to node 1 from each of 0 and 2.
        assertThat(kpi(all, "emptyTime")).isCloseTo(0.1 * (50 + 200 + 300) + 5 * (6 + 4) + 15 * (1 + 5), EXACTLY);
        assertThat(kpi(all, "driverTime")).isCloseTo(550, EXACTLY);
        assertThat(kpi(listed, "emptyTrips")).isCloseTo(5 + 15, EXACTLY);
    }

    @Test
    void theFleetsShareCanDifferByPair() {
        Roads roads = triangle();
        assertThat(roads.model("fleet.share=0.3", "fleet.downtown=2").flows().fleetPaths())
                .map(ride -> Math.round(ride.flow()))
                .containsExactly(20L, 20L, 80L);
        assertThat(roads.model("fleet.share=0.9", "fleet.downtown=2").flows().fleetPaths())
                .map(ride -> Math.round(ride.flow()))
                .containsExactly(80L, 80L, 200L);

        roads.fleetTrips = new OdTable(List.of(new OdTable.Pair("1", "2", 150)), true);
        assertThat(kpi(roads.model(), "fleetTime")).isEqualTo(300);
        roads.fleetTrips = new OdTable(List.of(new OdTable.Pair("1", "2", 250)), true);
        assertThatThrownBy(roads::model).hasMessageContaining("250 trips from 1 to 2, where all vehicles have 200");
    }

    @Test
    void aTimeThatOverflowsIsRefused() {
        assertThatThrownBy(new Roads(2).link(0, 1, 1, 1, 400).trips(0, 1, 1000)::model)
                .hasMessageContaining("link 1 is too large");
    }
}
