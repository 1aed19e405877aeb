package dev.flagfall.simulation.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Records;
import dev.flagfall.simulation.demand.Travelers.Traveler;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class TravelersTest {
    private static final TripTable RECORDS = new Records()
            .trip(50, 9, 8)
            .trip(100, 1, 2)
            .trip(130, 1, 3)
            .trip(400, 4, 5)
            .table();

    private static List<Traveler> all(Travelers travelers) {
        return Stream.generate(travelers::next).takeWhile(Objects::nonNull).toList();
    }

    private static Travelers uniform(String... keys) {
        return new UniformTravelers(
                Settings.empty().with("test", List.of(keys)).bind(), new TripEnds.Anywhere(3), new RandomStream(1), 0);
    }

    @Test
    void aProfileScalesEachPartOfTheDayFromTheStartTimeOn() {
        Travelers travelers = uniform("demand.perMinute=5", "demand.profile=[1, 0, 3, 0.5]", "run.startTime=6h");
        long[] byPart = new long[8];
        for (Traveler next = travelers.next(); next.time() < 48 * 3_600_000; next = travelers.next()) {
            byPart[(int) (next.time() / (6 * 3_600_000))]++;
        }

        for (int part = 0; part < 8; part++) {
            double expected = 5 * 360 * new double[] {0, 3, 0.5, 1}[part % 4];
            assertThat((double) byPart[part]).isCloseTo(expected, within(3 * Math.sqrt(expected)));
        }
        assertThat(uniform("demand.profile=[0, 0]").next()).isNull();
        assertThat(uniform("demand.profile=[0, 1e-200]").next()).isNull();
    }

    @Test
    void recordsCanBeTakenUpInMidRun() {
        assertThat(all(new ReplayedTravelers(RECORDS, 100, 30_001))).containsExactly(new Traveler(300_000, 4, 5));
        assertThat(all(new ResampledTravelers(RECORDS, 100, 100, new RandomStream(1), 45_000))
                        .get(0)
                        .time())
                .isBetween(45_000L, 47_000L);
    }

    @Test
    void uniformDemandIsPoissonBetweenDistinctNodes() {
        Travelers travelers = uniform("demand.perMinute=2");
        double[] gaps = new double[5000];
        long[] pairs = new long[6];
        long last = 0;
        for (int i = 0; i < gaps.length; i++) {
            Traveler next = travelers.next();
            gaps[i] = (double) (next.time() - last);
            last = next.time();
            assertThat(next.destination()).isNotEqualTo(next.origin());
            pairs[2 * next.origin() + (next.destination() + 2 - next.origin()) % 3]++;
        }

        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new ExponentialDistribution(30_000), gaps))
                .isGreaterThan(0.01);
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1, 1, 1}, pairs))
                .isGreaterThan(0.01);
    }

    @Test
    void replaysEachRecordFromTheStartOn() {
        assertThat(all(new ReplayedTravelers(RECORDS, 100, 0)))
                .containsExactly(new Traveler(0, 1, 2), new Traveler(30_000, 1, 3), new Traveler(300_000, 4, 5));
    }

    @Test
    void resamplingScalesEachMinuteAndKeepsItsPlaces() {
        List<Traveler> travelers = all(new ResampledTravelers(RECORDS, 100, 1000, new RandomStream(1), 0));

        assertThat(travelers).extracting(Traveler::time).isSorted();
        assertThat(travelers).allMatch(each -> each.time() / 60_000 == (each.origin() == 1 ? 0 : 5));
        for (int destination : List.of(2, 3, 5)) {
            assertThat((double) travelers.stream()
                            .filter(each -> each.destination() == destination)
                            .count())
                    .isCloseTo(1000, within(3 * Math.sqrt(1000)));
        }
    }

    @Test
    void resamplingToNothingGivesNobody() {
        assertThat(all(new ResampledTravelers(RECORDS, 100, 0, new RandomStream(1), 0)))
                .isEmpty();
    }
}
