package dev.flagfall.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** The median and range of an odd number of measurements. */
record Spread(double median, double least, double most) {
    static Spread of(double... figures) {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        return new Spread(sorted[sorted.length / 2], sorted[0], sorted[sorted.length - 1]);
    }

    void print(String title, String unit) {
        System.out.printf(Locale.ROOT, "%-36s %8.2f %s  (%.2f to %.2f)%n", title, median, unit, least, most);
    }
}
