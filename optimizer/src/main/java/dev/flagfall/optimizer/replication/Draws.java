package dev.flagfall.optimizer.replication;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Each KPI's value in each replication, or NaN where it is undefined. Sums and differences get their intervals from these. */
public record Draws(Map<String, DoubleList> values, boolean exact) {

    public Draws(Map<String, DoubleList> values) {
        this(values, false);
    }

    /** With a weighted sum of KPIs as one more figure. It is undefined wherever one of its terms is. */
    public Draws withSum(String name, Map<String, Double> weights) {
        double[] sum = new double[values.values().iterator().next().size()];
        weights.forEach((kpi, weight) -> {
            DoubleList term = values.get(kpi);
            Arrays.setAll(sum, i -> term == null ? Double.NaN : sum[i] + weight * term.getDouble(i));
        });
        Map<String, DoubleList> more = new LinkedHashMap<>(values);
        more.put(name, DoubleList.of(sum));
        return new Draws(more, exact);
    }

    /** These less the others, replication by replication, for the KPIs that both have. */
    public Draws minus(Draws others) {
        Map<String, DoubleList> differences = new LinkedHashMap<>();
        values.forEach((name, own) -> {
            DoubleList other = others.values.get(name);
            if (other != null) {
                double[] difference = new double[Math.min(own.size(), other.size())];
                Arrays.setAll(difference, i -> own.getDouble(i) - other.getDouble(i));
                differences.put(name, DoubleList.of(difference));
            }
        });
        return new Draws(differences, exact && others.exact);
    }

    public Map<String, Estimate> estimates(UnaryOperator<String> units) {

        Map<String, Estimate> estimates = new LinkedHashMap<>();
        values.forEach((name, draws) -> {
            Sample sample = new Sample(units.apply(name), exact);
            draws.doubleStream().filter(Double::isFinite).forEach(sample::add);
            estimates.put(name, sample.estimate());
        });
        return estimates;
    }
}
