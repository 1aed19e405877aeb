package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums up replications in order of their number, whatever order they finish in. */
final class Tally {
    private record Halves(String unit, Sample first, Sample second, Sample change, Sample slack) {
        Halves(String unit) {
            this(unit, new Sample(unit), new Sample(unit), new Sample(unit), new Sample(unit));
        }
    }

    private final Map<Integer, Replication> early = new HashMap<>();
    private final Map<String, Sample> kpis = new LinkedHashMap<>();
    private final Map<Double, Map<String, Sample>> series = new LinkedHashMap<>();
    private final Map<String, Halves> trends = new LinkedHashMap<>();
    private final Map<String, Sample> responses = new LinkedHashMap<>();
    private final Map<String, DoubleList> draws = new LinkedHashMap<>();
    private final boolean exact;
    private int tallied;

    Tally(boolean exact) {
        this.exact = exact;
    }

    void add(int number, Replication replication) {
        early.put(number, replication);
        for (Replication next = early.remove(tallied); next != null; next = early.remove(++tallied)) {
            fold(next);
        }
    }

    int tallied() {
        return tallied;
    }

    private void fold(Replication replication) {
        addAll(replication.kpis(), kpis);
        for (Kpi kpi : replication.kpis()) {
            draws.computeIfAbsent(kpi.name(), name -> new DoubleArrayList())
                    .add(kpi.value() == null ? Double.NaN : kpi.value());
        }
        for (Replication.Row row : replication.series()) {
            addAll(row.values(), series.computeIfAbsent(row.second(), second -> new LinkedHashMap<>()));
        }
        for (Replication.Trend trend : replication.trends()) {
            Double first = trend.first().value();
            Double second = trend.second().value();
            if (first != null && second != null) {
                Halves halves = trends.computeIfAbsent(
                        trend.first().name(), name -> new Halves(trend.first().unit()));
                halves.first().add(first);
                halves.second().add(second);
                halves.change().add(second - first);
                halves.slack().add(trend.slack());
            }
        }
        replication
                .responses()
                .forEach((key, value) -> responses
                        .computeIfAbsent(key, unused -> new Sample(Kpi.SHARE))
                        .add(value));
    }

    private void addAll(List<Kpi> values, Map<String, Sample> samples) {
        for (Kpi kpi : values) {
            samples.computeIfAbsent(kpi.name(), name -> new Sample(kpi.unit(), exact))
                    .add(kpi.value());
        }
    }

    Summary summary() {
        List<Summary.Row> rows = new ArrayList<>();
        series.forEach((second, samples) -> rows.add(new Summary.Row(second, estimates(samples))));
        List<Summary.Drift> drifts = new ArrayList<>();
        trends.forEach((name, halves) -> {
            if (halves.change().estimate().differsFrom(0, halves.slack().mean())) {
                drifts.add(new Summary.Drift(
                        name,
                        halves.unit(),
                        halves.first().mean(),
                        halves.second().mean()));
            }
        });
        return new Summary(estimates(kpis), new Draws(draws, exact), rows, drifts, estimates(responses));
    }

    private static Map<String, Estimate> estimates(Map<String, Sample> samples) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        samples.forEach((name, sample) -> estimates.put(name, sample.estimate()));
        return estimates;
    }
}
