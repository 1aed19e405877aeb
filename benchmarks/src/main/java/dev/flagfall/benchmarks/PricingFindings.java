package dev.flagfall.benchmarks;

import static dev.flagfall.benchmarks.Results.flagfall;
import static dev.flagfall.benchmarks.Results.mean;
import static dev.flagfall.benchmarks.Results.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the figures of docs/validation-pricing.md, and fails if a study misses its target. */
public final class PricingFindings {
    private static final List<String> STUDIES =
            List.of("pricing-static", "pricing-fixed-commission", "pricing-dynamic");

    /** The best that an independent program found for each, at high and at low demand. */
    private static final List<Double> PEAK = List.of(866_532.0, 941_748.0, 999_710.0);

    private static final List<Double> OFF_PEAK = List.of(448_412.0, 462_074.0, 466_851.0);
    private static final double TARGET = 0.98;
    private static final int SEEDS = 3;
    private static final String PROFIT = "platformProfit";
    private static final String FLEET = "fleets.rideHail.";
    private static final String AGENTS = "examples/pricing-agents.yaml";

    private PricingFindings() {}

    /** The arguments {@code optima}, {@code agents} and {@code claims} pick parts. */
    public static void main(String[] args) throws IOException {
        List<String> parts = args.length == 0 ? List.of("optima", "agents", "claims") : List.of(args);
        if (parts.contains("optima")) {
            optima("pricing-peak", PEAK);
            optima("pricing-offpeak", OFF_PEAK);
        }
        if (parts.contains("agents")) {
            agents();
        }
        if (parts.contains("claims")) {
            claims();
        }
    }

    private static JsonNode best(String study, String scenario, int seed) throws IOException {
        return flagfall("optimize " + study + " --set scenario=" + scenario + " --seed " + seed)
                .get("recommended");
    }

    private static void optima(String scenario, List<Double> references) throws IOException {
        double[] simpler = new double[SEEDS];
        for (int i = 0; i < STUDIES.size(); i++) {
            List<String> cells = new ArrayList<>(List.of(scenario, STUDIES.get(i)));
            for (int seed = 1; seed <= SEEDS; seed++) {
                double profit = mean(best(STUDIES.get(i), scenario, seed), PROFIT);
                cells.add(String.format(Locale.ROOT, "%,.0f (%.1f%%)", profit, 100 * profit / references.get(i)));
                if (profit < TARGET * references.get(i) || profit < simpler[seed - 1]) {
                    throw new IllegalStateException("below its target, or below a simpler strategy: " + cells);
                }
                simpler[seed - 1] = profit;
            }
            row(cells.toArray(String[]::new));
        }
    }

    private static void agents() throws IOException {
        String quoted = "scenario.pricing.fareAt=ordering";
        tried(
                "Fixed commission",
                flagfall("optimize pricing-fixed-commission --set " + quoted).get("recommended"));
        JsonNode dynamic = flagfall("optimize pricing-dynamic --set " + quoted).get("recommended");
        tried("Dynamic", dynamic);
        for (String key : List.of("fare.perKm", "wage.perKm", "cancelCompensation")) {
            onAgents(
                    "Its " + key + " alone",
                    "",
                    " --vs " + FLEET + key + "=" + dynamic.get("variables").get(FLEET + key));
        }
        tried("Dynamic, found with fares at boarding", best("pricing-dynamic", "pricing-peak", 1));
        for (String fare : List.of("4", "4.5", "5")) {
            onAgents("Static fare of " + fare, "", " --vs " + FLEET + "fare.perKm=" + fare);
        }
        onAgents("Static wage at the schedule's mean", "", " --vs " + FLEET + "wage.perKm=2.36");
        onAgents(
                "Surge in 9 zones",
                "",
                " --set traffic.zones=9 --vs " + FLEET + "surge.slope=0.02 " + FLEET + "surge.max=1.5");
    }

    private static void tried(String title, JsonNode policy) throws IOException {
        List<String> prices = policy.get("variables").properties().stream()
                .map(Object::toString)
                .toList();
        System.out.println(prices);
        JsonNode fluid =
                flagfall("run pricing-peak --set pricing.fareAt=ordering --set " + String.join(" --set ", prices));
        double gain = mean(fluid, PROFIT) / mean(best("pricing-static", "pricing-peak", 1), PROFIT) - 1;
        onAgents(title, String.format(Locale.ROOT, "%+.1f%%", 100 * gain), " --vs " + String.join(" ", prices));
    }

    private static void onAgents(String title, String inFluid, String options) throws IOException {
        JsonNode comparison = flagfall("compare " + AGENTS + options);
        Stream<String> changes = Stream.of(PROFIT, "served.rideHail", "totalDriverProfit.rideHail", "passengerCost")
                .map(kpi -> {
                    JsonNode change = comparison.get("differences").get(kpi);
                    double percent = 100 / mean(comparison.get("a"), kpi);
                    return String.format(
                            Locale.ROOT,
                            "%+.1f%% ±%.1f",
                            percent * change.get("mean").asDouble(),
                            percent * change.get("ci95").asDouble());
                });
        row(Stream.concat(Stream.of(title, inFluid), changes).toArray(String[]::new));
    }

    private static void claims() throws IOException {
        figures("As built in", best("pricing-dynamic", "pricing-peak", 1));
        figures("Off peak, static", best("pricing-static", "pricing-offpeak", 1));
        for (String change : List.of(
                "variables." + FLEET + "fare.perKm.to=4",
                "variables." + FLEET + "fare.perKm.to=6",
                "variables." + FLEET + "fare.perKm.to=7",
                "variables." + FLEET + "cancelPenalty.to=0",
                "variables." + FLEET + "cancelPenalty.to=15",
                "scenario." + FLEET + "cost.parkingPerHour=7",
                "scenario." + FLEET + "cost.parkingPerHour=14",
                "scenario.passengers.cancelBeforeMatch=false --set scenario.passengers.cancelAfterMatch=false")) {
            figures(change, flagfall("optimize pricing-dynamic --set " + change).get("recommended"));
        }
        List<JsonNode> front = new ArrayList<>();
        flagfall("optimize pricing-trips").get("front").forEach(front::add);
        front.sort(Comparator.comparingDouble(point -> mean(point, PROFIT)));
        figures("The front's end for trips", front.get(0));
        figures("Its middle", front.get(front.size() / 2));
        figures("Its end for profit", front.get(front.size() - 1));
    }

    private static void figures(String title, JsonNode point) {
        Stream<String> figures = Stream.of(PROFIT, "served", "completedTrips", "taxiCompanyProfit")
                .map(kpi -> String.format(Locale.ROOT, "%,.0f", mean(point, kpi)));
        String fares = point.get("variables").get(FLEET + "fare.perKm").toString();
        row(Stream.concat(Stream.concat(Stream.of(title), figures), Stream.of(fares))
                .toArray(String[]::new));
    }
}
