package dev.flagfall.config.formats;

/**
 * How the stated lengths of links compare with the straight lines between their ends. Most streets are nearly
 * straight, so the typical ratio is close to that of the two units.
 *
 * @param ratio the median, or NaN where no link has both
 * @param spread the upper quartile over the lower one
 */
record Detours(double ratio, double spread) {
    static Detours of(NetworkGraph graph, Projection plane) {
        double[] ratios = graph.streets.stream()
                .mapToDouble(street -> street.stated().length() / graph.straightLine(street, plane))
                .filter(each -> each > 0 && Double.isFinite(each))
                .sorted()
                .toArray();
        int count = ratios.length;
        return count == 0
                ? new Detours(Double.NaN, Double.NaN)
                : new Detours(ratios[count / 2], ratios[count * 3 / 4] / ratios[count / 4]);
    }

    boolean known() {
        return !Double.isNaN(ratio);
    }

    /** Whether nothing speaks against a unit of length of so many units of the plane. */
    boolean allow(double unit) {
        return ratio * unit >= 0.8 && ratio * unit <= 2;
    }

    /** Whether the links clearly point to that unit. The range is narrow enough to tell miles from kilometers. */
    boolean show(double unit) {
        return spread < 1.5 && ratio * unit >= 0.9 && ratio * unit <= 1.4;
    }
}
