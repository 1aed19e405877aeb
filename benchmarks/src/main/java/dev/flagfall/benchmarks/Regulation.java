package dev.flagfall.benchmarks;

import static dev.flagfall.benchmarks.Results.flagfall;
import static dev.flagfall.benchmarks.Results.mean;
import static dev.flagfall.benchmarks.Results.row;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.optimizer.search.Hypervolume;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the tables of docs/validation-regulation.md. */
public final class Regulation {
    private static final List<String> LEVERS = List.of(
            "fleets.rideHail.size",
            "fleets.taxi.fare.perKm",
            "fleets.rideHail.fare.perKm",
            "fleets.rideHail.driverShare");
    private static final List<String> KPIS =
            List.of("passengerCost", "driverProfit.taxi", "driverProfit.rideHail", "platformProfit", "utilization");
    private static final List<String> WELFARE =
            List.of("totalPassengerCost", "totalDriverProfit.taxi", "totalDriverProfit.rideHail", "platformProfit");

    /** As losses. */
    private static final double[] REFERENCE = {42, 20, 15, 0};

    private static final List<String> PARETO_POINTS = List.of(
            "835 3.83 3.06 0.86",
            "1609 2.79 2.19 0.86",
            "813 4.01 3.10 0.80",
            "1295 3.89 3.67 0.95",
            "1921 3.66 3.89 0.70");
    private static final List<String> FAVORED = List.of("Even", "Passengers", "Taxi", "Ride-hail", "Platform");
    private static final List<String> TABLE_5 = List.of(
            "820 4.5 4.5 0.75", "1424 4.5 1.5 1.0", "700 4.5 4.5 0.70", "2100 4.5 4.42 1.0", "2100 4.5 4.5 0.70");
    private static final List<String> TABLE_6 = List.of(
            "1216 9.2 8.9 0.54", "2430 4.6 0.1 0.10", "100 9.0 9.5 0.84", "2221 9.2 8.7 1.0", "3000 10 6.8 0.10");
    private static final String QUICK = " --replications 10";

    private Regulation() {}

    public static void main(String[] args) throws IOException {
        hypervolumes();
        sweeps();
        welfare("Table 5", TABLE_5, "");
        welfare("Table 6", TABLE_6, bounds("from", "100 0.1 0.1 0.1") + bounds("to", "3000 10 10 1"));
        patience();
    }

    private static void hypervolumes() throws IOException {
        for (String search : List.of("method=random", "method=sobol", "acquisition=hvpoi", "acquisition=ehvi")) {
            double[] volumes = new double[5];
            for (int seed = 1; seed <= 5; seed++) {
                volumes[seed - 1] = hypervolume(quickStudy(search, seed).get("front"));
            }
            Spread spread = Spread.of(volumes);
            row(search, millions(spread.median()), millions(spread.least()) + " to " + millions(spread.most()));
        }
        List<JsonNode> published = new ArrayList<>();
        for (String policy : PARETO_POINTS) {
            published.add(run(policy, ""));
        }
        row("The paper's five points", millions(hypervolume(published)));
        row("The full study", millions(hypervolume(flagfall("optimize").get("front"))));
    }

    private static JsonNode quickStudy(String search, int seed) throws IOException {
        return flagfall("optimize --set search." + search + " --seed " + seed + QUICK);
    }

    private static double hypervolume(Iterable<JsonNode> points) {
        List<double[]> losses = new ArrayList<>();
        points.forEach(point -> losses.add(IntStream.range(0, REFERENCE.length)
                .mapToDouble(i -> (i == 0 ? 1 : -1) * mean(point, KPIS.get(i)))
                .toArray()));
        return Hypervolume.of(losses, REFERENCE);
    }

    private static void sweeps() throws IOException {
        for (String values : List.of(
                "fleets.rideHail.size=700:2100:350",
                "fleets.taxi.fare.perKm=1.5:5.5:1",
                "fleets.rideHail.fare.perKm=1.5:5.5:1",
                "fleets.rideHail.driverShare=0.7,1",
                "fleets.taxi.size=414:1214:400",
                "fleets.taxi.driverShare=0.7,1")) {
            for (JsonNode point : flagfall("sweep --vary " + values).get("points")) {
                row(point.get("variables").toString(), figures(point));
            }
        }
    }

    private static void welfare(String table, List<String> published, String space) throws IOException {
        for (int favored = 0; favored < FAVORED.size(); favored++) {
            double[] weights = new double[WELFARE.size()];
            StringBuilder sum = new StringBuilder();
            for (int i = 0; i < weights.length; i++) {
                weights[i] = (i == 0 ? -1 : 1) * (favored == 0 ? 0.25 : favored == i + 1 ? 0.7 : 0.1);
                sum.append(" --set objectives.welfare.sum." + WELFARE.get(i) + "=" + weights[i]);
            }
            String ours = policy(flagfall("optimize hangzhou-welfare" + sum + space + QUICK));
            row(
                    table,
                    FAVORED.get(favored),
                    published.get(favored),
                    welfare(published.get(favored), weights),
                    ours,
                    welfare(ours, weights));
        }
    }

    private static String welfare(String policy, double[] weights) throws IOException {
        JsonNode run = run(policy, " --seed 100");
        return String.format(
                Locale.ROOT,
                "%.0f",
                IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * mean(run, WELFARE.get(i)))
                        .sum());
    }

    private static void patience() throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            String impatient = policy(quickStudy("acquisition=ehvi", seed));
            String patient = policy(flagfall("optimize --set scenario=hangzhou-patient --seed " + seed + QUICK));
            row("Seed " + seed, "impatient", impatient, figures(run(impatient, " --seed 100")));
            row("Seed " + seed, "patient", patient, figures(run(patient, " --seed 100")));
        }
    }

    private static String policy(JsonNode study) {
        return LEVERS.stream()
                .map(key -> study.at("/recommended/variables").get(key).asText())
                .collect(Collectors.joining(" "));
    }

    private static JsonNode run(String policy, String options) throws IOException {
        return flagfall("run" + settings("", "", policy) + options);
    }

    private static String bounds(String end, String values) {
        return settings("variables.", "." + end, values);
    }

    private static String settings(String before, String after, String values) {
        String[] each = values.split(" ", -1);
        return IntStream.range(0, each.length)
                .mapToObj(i -> " --set " + before + LEVERS.get(i) + after + "=" + each[i])
                .collect(Collectors.joining());
    }

    private static String figures(JsonNode point) {
        double[] means = KPIS.stream().mapToDouble(kpi -> mean(point, kpi)).toArray();
        return String.format(
                Locale.ROOT,
                "%.1f | %.1f | %.1f | %.0f | %.1f",
                means[0],
                means[1],
                means[2],
                means[3],
                100 * means[4]);
    }

    private static String millions(double volume) {
        return String.format(Locale.ROOT, "%.0f", volume / 1e6);
    }
}
