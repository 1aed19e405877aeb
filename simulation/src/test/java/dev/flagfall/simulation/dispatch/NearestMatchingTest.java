package dev.flagfall.simulation.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.Networks;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.dispatch.Matching.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NearestMatchingTest {
    private static final double RADIUS = 350;
    private static final RoadNetwork NETWORK = oneWayInPlaces();
    private static final double[][] METRES = Networks.leastCosts(NETWORK, NETWORK::length);

    private record Rider(int origin, int refusedFleet, int dearFleet) implements Matching.Request {
        @Override
        public boolean accepts(int fleet, long time) {
            return fleet != refusedFleet;
        }

        @Override
        public double fare(int fleet) {
            return fleet == dearFleet ? 2 : 1;
        }
    }

    private record Car(int fleet, int node, double metresToGo) implements Matching.Vacancy {}

    /** Equal lengths make ties common. */
    private static RoadNetwork oneWayInPlaces() {
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        for (int node = 0; node < 30; node++) {
            roads.node("n" + node, node, 0);
            roads.link(node, (node + 1) % 30, 100, 10).link(node, (node + 23) % 30, 100, 10);
        }
        return roads.build();
    }

    @Test
    void agreesWithAScanOfEveryPair() {
        Matching matching = new NearestMatching(NETWORK, RADIUS);
        Random random = new Random(1);
        for (int seed = 0; seed < 500; seed++) {
            List<Rider> riders = Stream.generate(
                            () -> new Rider(random.nextInt(30), random.nextInt(5), random.nextInt(3)))
                    .limit(random.nextInt(25))
                    .toList();
            List<Car> cars = Stream.generate(
                            () -> new Car(random.nextInt(3), random.nextInt(30), 50 * random.nextInt(3)))
                    .limit(random.nextInt(25))
                    .toList();
            int earlier = random.nextInt(riders.size() + 1);

            assertThat(matching.match(0, riders, earlier, cars, new RandomStream(seed)))
                    .isEqualTo(scan(riders, earlier, cars, new RandomStream(seed)));
        }
    }

    private static List<Match> scan(List<Rider> riders, int earlier, List<Car> cars, RandomStream random) {
        List<Integer> order = new ArrayList<>();
        for (int car = 0; car < cars.size(); car++) {
            order.add(car);
            order.set(car, order.set(random.below(car + 1), car));
        }
        Comparator<Match> nearest = Comparator.comparingDouble(pair -> metres(pair, riders, cars));
        Comparator<Match> cheapest = Comparator.comparingDouble(
                pair -> riders.get(pair.request()).fare(cars.get(pair.vehicle()).fleet()));
        List<Match> matches = new ArrayList<>();
        for (int car : order) {
            take(
                    IntStream.range(0, earlier)
                            .mapToObj(rider -> new Match(rider, car))
                            .sorted(nearest),
                    riders,
                    cars,
                    matches);
        }
        IntStream.range(earlier, riders.size())
                .forEach(rider -> take(
                        order.stream().map(car -> new Match(rider, car)).sorted(nearest.thenComparing(cheapest)),
                        riders,
                        cars,
                        matches));
        return matches;
    }

    private static void take(Stream<Match> bestFirst, List<Rider> riders, List<Car> cars, List<Match> matches) {
        bestFirst
                .filter(pair -> metres(pair, riders, cars) <= RADIUS)
                .filter(pair -> riders.get(pair.request())
                        .accepts(cars.get(pair.vehicle()).fleet(), 0))
                .filter(pair -> matches.stream()
                        .noneMatch(made -> made.request() == pair.request() || made.vehicle() == pair.vehicle()))
                .findFirst()
                .ifPresent(matches::add);
    }

    private static double metres(Match pair, List<Rider> riders, List<Car> cars) {
        Car car = cars.get(pair.vehicle());
        return car.metresToGo() + METRES[car.node()][riders.get(pair.request()).origin()];
    }
}
