package dev.flagfall.simulation.kpi;

import dev.flagfall.simulation.Kpi;
import java.util.List;
import org.HdrHistogram.Histogram;

/** The exact mean of some waits, and their quantiles to a tenth of a second and three significant digits. */
final class Waits {
    private static final double MINUTE = 60_000;
    private static final long TENTH = 100;

    /** It grows past this range if it must. */
    private final Histogram histogram = new Histogram(800_000 / TENTH, 3);

    private double total;

    Waits() {
        histogram.setAutoResize(true);
    }

    void add(long millis) {
        histogram.recordValue((millis + TENTH / 2) / TENTH);
        total += millis;
    }

    void add(Waits other) {
        histogram.add(other.histogram);
        total += other.total;
    }

    List<Kpi> kpis(String name) {
        return List.of(
                Kpi.of(name, Kpi.MINUTES, total / histogram.getTotalCount() / MINUTE),
                Kpi.of(name + ".median", Kpi.MINUTES, quantile(50)),
                Kpi.of(name + ".p90", Kpi.MINUTES, quantile(90)));
    }

    private double quantile(double percent) {
        if (histogram.getTotalCount() == 0) {
            return Double.NaN;
        }
        return histogram.lowestEquivalentValue(histogram.getValueAtPercentile(percent)) * TENTH / MINUTE;
    }
}
