package dev.flagfall.simulation.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.Networks;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.dispatch.Matching.Match;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchingTest {
    /** By node. Every third has a radius of its own. */
    private static final double[] RADII = IntStream.range(0, 30)
            .mapToDouble(node -> node % 3 == 0 ? 200 : 350)
            .toArray();

    private static final RoadNetwork NETWORK = oneWayInPlaces();
    private static final double[][] METRES = Networks.leastCosts(NETWORK, NETWORK::length);
    private static final Conditions CONDITIONS =
            Conditions.freeFlow(NETWORK, Router.of(NETWORK, Traffic.Routing.TIME, 1), 1);

    private record Rider(int origin, int refusedFleet, int dearFleet) implements Matching.Request {
        @Override
        public long madeAt() {
            return 0;
        }

        @Override
        public boolean accepts(int fleet, long time) {
            return fleet != refusedFleet;
        }

        @Override
        public double fare(int fleet) {
            return fleet == dearFleet ? 2 : 1;
        }
    }

    private record Car(int fleet, int node, double metresToGo, long millisToGo) {}

    private record Cars(List<Car> cars) implements Matching.Vacancies {
        @Override
        public int size() {
            return cars.size();
        }

        @Override
        public int fleet(int vehicle) {
            return cars.get(vehicle).fleet();
        }

        @Override
        public int node(int vehicle) {
            return cars.get(vehicle).node();
        }

        @Override
        public double metresToGo(int vehicle) {
            return cars.get(vehicle).metresToGo();
        }

        @Override
        public long millisToGo(int vehicle) {
            return cars.get(vehicle).millisToGo();
        }
    }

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
    void nearestAgreesWithAScanOfEveryPair() {
        Matching matching = new NearestMatching(NETWORK, RADII);
        Random random = new Random(1);
        for (int seed = 0; seed < 500; seed++) {
            List<Rider> riders = riders(25, random);
            List<Car> cars = cars(25, random);
            int earlier = random.nextInt(riders.size() + 1);

            assertThat(matching.match(0, riders, earlier, new Cars(cars), CONDITIONS, new RandomStream(seed)))
                    .isEqualTo(scan(riders, earlier, cars, new RandomStream(seed)));
        }
    }

    @Test
    void dominantZoneAgreesWithThePapersLoops() {
        Matching matching = new DominantZoneMatching(NETWORK, RADII);
        Random random = new Random(2);
        for (int seed = 0; seed < 500; seed++) {
            List<Rider> riders = riders(25, random);
            List<Car> cars = cars(25, random);
            Comparator<Match> nearer = Comparator.<Match>comparingDouble(pair -> metres(pair, riders, cars))
                    .thenComparingInt(Match::request);
            List<Match> expected = new ArrayList<>();
            for (int rider = 0; rider < riders.size(); rider++) {
                int request = rider;
                IntStream.range(0, cars.size())
                        .mapToObj(car -> new Match(request, car))
                        .filter(pair -> isPossible(pair, riders, cars))
                        .filter(pair -> IntStream.range(0, riders.size())
                                .mapToObj(other -> new Match(other, pair.vehicle()))
                                .noneMatch(rival -> isPossible(rival, riders, cars) && nearer.compare(rival, pair) < 0))
                        .min(Comparator.comparingLong(pair -> millis(pair, riders, cars)))
                        .ifPresent(expected::add);
            }

            assertThat(matching.match(0, riders, 0, new Cars(cars), CONDITIONS, new RandomStream(seed)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void optimalEqualsBruteForce() {
        Matching matching = new OptimalMatching(NETWORK, RADII);
        Random random = new Random(3);
        for (int seed = 0; seed < 600; seed++) {
            List<Rider> riders = riders(8, random);
            List<Car> cars = cars(11, random);

            List<Match> matches = matching.match(0, riders, 0, new Cars(cars), CONDITIONS, new RandomStream(seed));

            assertThat(matches).allMatch(pair -> isPossible(pair, riders, cars));
            assertThat(matches).extracting(Match::request).doesNotHaveDuplicates();
            assertThat(matches).extracting(Match::vehicle).doesNotHaveDuplicates();
            assertThat(matches.stream()
                            .mapToLong(pair -> worth(pair, riders, cars))
                            .sum())
                    .isEqualTo(best(0, 0, riders, cars));
        }
    }

    /** One more match outweighs any saving of time. */
    private static long worth(Match pair, List<Rider> riders, List<Car> cars) {
        return 1_000_000_000 - millis(pair, riders, cars);
    }

    private static long best(int rider, int takenCars, List<Rider> riders, List<Car> cars) {
        if (rider == riders.size()) {
            return 0;
        }
        long best = best(rider + 1, takenCars, riders, cars);
        for (int car = 0; car < cars.size(); car++) {
            Match pair = new Match(rider, car);
            if ((takenCars >> car & 1) == 0 && isPossible(pair, riders, cars)) {
                best = Math.max(best, worth(pair, riders, cars) + best(rider + 1, takenCars | 1 << car, riders, cars));
            }
        }
        return best;
    }

    private static List<Rider> riders(int below, Random random) {
        return Stream.generate(() -> new Rider(random.nextInt(30), random.nextInt(5), random.nextInt(3)))
                .limit(random.nextInt(below))
                .toList();
    }

    private static List<Car> cars(int below, Random random) {
        return Stream.generate(() -> new Car(
                        random.nextInt(3), random.nextInt(30), 50 * random.nextInt(3), 4000L * random.nextInt(6)))
                .limit(random.nextInt(below))
                .toList();
    }

    private static boolean isPossible(Match pair, List<Rider> riders, List<Car> cars) {
        Rider rider = riders.get(pair.request());
        return metres(pair, riders, cars) <= RADII[rider.origin()]
                && rider.accepts(cars.get(pair.vehicle()).fleet(), 0);
    }

    /** Every link takes 100 ms a meter. */
    private static long millis(Match pair, List<Rider> riders, List<Car> cars) {
        Car car = cars.get(pair.vehicle());
        return car.millisToGo()
                + Math.round(100 * METRES[car.node()][riders.get(pair.request()).origin()]);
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
                .filter(pair -> isPossible(pair, riders, cars))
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
