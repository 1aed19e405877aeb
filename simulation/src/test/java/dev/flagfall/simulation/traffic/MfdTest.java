package dev.flagfall.simulation.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.scenario.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MfdTest {
    /** On links of 10 m/s. */
    private static Mfd mfd(String... keys) {
        return new Mfd(Settings.empty().with("test", List.of(keys)).bind().traffic(), 10);
    }

    /** Vehicles a second in one lane. */
    private static double flow(Mfd mfd, double density) {
        return density / 1000 * 10 * mfd.factor(density);
    }

    @Test
    void theCurveHasTheFreeSpeedTheCriticalDensityAndTheFloorThatWereStated() {
        Mfd mfd = mfd(
                "traffic.mfd.freeFlowSpeed=8m/s", "traffic.mfd.criticalDensity=31", "traffic.mfd.floorSpeed=0.5m/s");
        double peak = DoubleStream.iterate(0, density -> density < 90, density -> density + 0.125)
                .boxed()
                .max(Comparator.comparingDouble(density -> flow(mfd, density)))
                .orElseThrow();

        assertThat(mfd.factor(0)).isCloseTo(0.8, within(1e-12));
        assertThat(peak).isEqualTo(31);
        assertThat(mfd.factor(1e6)).isEqualTo(0.05);
    }

    @Test
    void supplyIsThePeakFlowAndThenTheZonesOwnUntilGridlock() {
        Mfd mfd = mfd();

        assertThat(mfd.supply(3)).isCloseTo(flow(mfd, 25), within(1e-12));
        assertThat(mfd.supply(40)).isCloseTo(flow(mfd, 40), within(1e-12)).isLessThan(mfd.supply(3));
        assertThat(mfd.supply(500)).isPositive().isEqualTo(mfd.supply(60)).isLessThan(mfd.supply(40));
        for (int density = 0; density < 100; density++) {
            assertThat(mfd.isGridlocked(density)).isEqualTo(mfd.factor(density) == mfd.factor(1e6));
        }
    }

    @Test
    void aFloorAboveTheFreeSpeedSpeedsNobodyUp() {
        Mfd mfd = mfd("traffic.mfd.floorSpeed=100km/h");

        assertThat(mfd.factor(30)).isEqualTo(1);
        assertThat(mfd.isGridlocked(0)).isFalse();
    }
}
