package dev.flagfall.simulation.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.config.scenario.Fare;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Checks every condition of an equilibrium on random cities, from the flows alone. */
class ModeSolverTest {
    private static final int ZONES = 7;
    private static final Rate SOLO = new Rate(0, 1.2e-3, 50 / 3600.0);

    private static Travel city(RandomStream random) {
        double[] x = DoubleStream.generate(random::uniform).limit(ZONES).toArray();
        double[] y = DoubleStream.generate(random::uniform).limit(ZONES).toArray();
        double[][] metres = new double[ZONES][ZONES];
        double[][] seconds = new double[ZONES][ZONES];
        List<Travel.Pair> pairs = new ArrayList<>();
        for (int from = 0; from < ZONES; from++) {
            for (int to = 0; to < ZONES; to++) {
                metres[from][to] = 12_000 * (Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));
                seconds[from][to] = metres[from][to] / (6 + 6 * random.uniform());
                if (from != to && random.uniform() < 0.6) {
                    pairs.add(new Travel.Pair(from, to, 0.002 + 0.05 * random.uniform()));
                }
            }
        }
        return new Travel(Collections.nCopies(ZONES, new Travel.Zone("", 0)), seconds, metres, pairs);
    }

    @Test
    void whatConvergesMeetsEveryCondition() {
        List<MatchingWait> waits = List.of(
                new MatchingWait(0, 0, 1),
                new MatchingWait(0, 0, 2.5),
                new MatchingWait(60, 9000, 0),
                new MatchingWait(0, 0, 0));
        for (int seed = 0; seed < 24; seed++) {
            RandomStream random = new RandomStream(seed);
            Travel travel = city(random);
            double cars = travel.carsForRoundTrips() * (0.1 + 0.5 * random.uniform());
            List<Platform> platforms = List.of(
                    new Platform(cars, new Fare(3, 1.4, 0.24), 0.001, 30 / 3600.0, new Rate(0, 3e-4, 6e-4)),
                    new Platform(cars, new Fare(2, 1.2, 0.18), 0.004, 20 / 3600.0, new Rate(0, 1e-3, 6e-4)),
                    new Platform(cars / 2, new Fare(1, 1.5, 0), 0.005, 5 / 3600.0, new Rate(0, 1e-3, 0)));
            double[] solo = travel.pairs().stream()
                    .mapToDouble(pair -> SOLO.of(travel.metres(pair), travel.seconds(pair)))
                    .toArray();
            MatchingWait waiting = waits.get(seed % waits.size());
            ModeSolver solver = new ModeSolver(travel, solo, platforms, waiting);

            assertThat(solver.solve(1e-9, 2000)).as("seed " + seed).isTrue();

            List<double[]> pickups = new ArrayList<>();
            for (int platform = 0; platform < platforms.size(); platform++) {
                checkDispatch(travel, platforms.get(platform), solver, platform);
                pickups.add(solver.dispatch(platform, 1e-6).pickups(travel));
            }
            for (int k = 0; k < solo.length; k++) {
                checkChoice(
                        travel, travel.pairs().get(k), solver.choices().get(k), solo[k], platforms, pickups, waiting);
            }
        }
    }

    private static void checkChoice(
            Travel travel,
            Travel.Pair pair,
            Choice choice,
            double solo,
            List<Platform> platforms,
            List<double[]> pickups,
            MatchingWait waiting) {
        double travelers = choice.others();
        double least = solo;
        double dearestUsed = choice.others() > 0 ? solo : 0;
        for (int m = 0; m < platforms.size(); m++) {
            Platform platform = platforms.get(m);
            double y = choice.offers().get(m).riders();
            double s = platform.cars() * pair.perSecond() / travel.carsForRoundTrips();
            double wait = waiting.base() + waiting.slope() * y;
            if (waiting.variability() > 0) {
                assertThat(y).isLessThan(s);
                wait += waiting.variability() * y / (s * (s - y));
            } else if (y > s * (1 - 1e-12)) {
                assertThat(y).isCloseTo(s, withinPercentage(1e-9));
                wait = Math.max(wait, choice.offers().get(m).matching());
            }
            double cost = platform.fare().price(travel.metres(pair), travel.seconds(pair))
                    + platform.ridingPerSecond() * travel.seconds(pair)
                    + platform.waitingPerSecond() * (pickups.get(m)[pair.from()] + wait);
            travelers += y;
            least = Math.min(least, cost);
            dearestUsed = y > 0 ? Math.max(dearestUsed, cost) : dearestUsed;
        }
        assertThat(travelers).isCloseTo(pair.perSecond(), withinPercentage(1e-9));
        assertThat(dearestUsed).isCloseTo(least, withinPercentage(1e-4));
    }

    private static void checkDispatch(Travel travel, Platform platform, ModeSolver solver, int number) {
        EmptyCars.Plan plan = solver.dispatch(number, 0);
        double[] leaving = new double[ZONES];
        double[] arriving = new double[ZONES];
        double cars = plan.cars();
        for (int k = 0; k < travel.pairs().size(); k++) {
            Travel.Pair pair = travel.pairs().get(k);
            double riders = solver.choices().get(k).offers().get(number).riders();
            leaving[pair.to()] += riders;
            arriving[pair.from()] += riders;
            cars += riders * travel.seconds(pair);
        }
        for (EmptyCars.Move move : plan.moves()) {
            leaving[move.from()] -= move.perSecond();
            arriving[move.to()] -= move.perSecond();
        }
        assertThat(leaving).containsOnly(new double[] {0}, within(1e-12));
        assertThat(arriving).containsOnly(new double[] {0}, within(1e-12));
        assertThat(cars).isLessThan(platform.cars() * (1 + 1e-9));
        if (cars < platform.cars() * (1 - 1e-9)) {
            assertThat(cheapestCycle(travel, platform.running(), plan)).isGreaterThan(-1e-6);
        }
    }

    /** A step goes from the car of one move to that of another, by sending the first where the second was going. */
    private static double cheapestCycle(Travel travel, Rate running, EmptyCars.Plan plan) {
        List<EmptyCars.Move> moves = plan.moves();
        double[][] change = new double[moves.size()][moves.size()];
        for (int a = 0; a < moves.size(); a++) {
            for (int b = 0; b < moves.size(); b++) {
                double[] metres = travel.metres()[moves.get(a).from()];
                double[] seconds = travel.seconds()[moves.get(a).from()];
                int own = moves.get(a).to();
                int other = moves.get(b).to();
                change[a][b] = running.of(metres[other] - metres[own], seconds[other] - seconds[own]) + 1e-9;
            }
        }
        double cheapest = 0;
        for (int via = 0; via < moves.size(); via++) {
            for (int a = 0; a < moves.size(); a++) {
                for (int b = 0; b < moves.size(); b++) {
                    change[a][b] = Math.min(change[a][b], change[a][via] + change[via][b]);
                }
                cheapest = Math.min(cheapest, change[a][a]);
            }
        }
        return cheapest;
    }
}
