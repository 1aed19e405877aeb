package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Equilibrium;
import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Model.Unknown;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.kpi.Books;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How travelers split between hailing and transit, and drivers between the app and the street alone. Each split is a
 * logit choice on the costs or profits of a run.
 *
 * @param values by key; an unknown that is not here has its scenario's starting value
 */
record Splits(Scenario scenario, Map<String, Double> values) {
    private static final String HAIL_SHARE = "demand.hailShare";

    /** The paper's tolerance: one request a minute in 500. */
    private static final double TOLERANCE = 0.002;

    private static String appShareKey(String fleet) {
        return "fleets." + fleet + ".appShare";
    }

    private static boolean chooses(Fleet fleet) {
        return fleet.workModeChoice() && fleet.size() >= 2;
    }

    /** Travelers who choose on the quoted price each decide for themselves, and need no share. */
    private boolean hasHailShare() {
        return scenario.demand().modeChoice() && scenario.passengers().priceSensitivity() == null;
    }

    double hailShare() {
        return hasHailShare()
                ? values.getOrDefault(HAIL_SHARE, scenario.demand().hailShare())
                : 1;
    }

    private double appShare(String name, Fleet fleet) {
        return values.getOrDefault(appShareKey(name), fleet.appShare());
    }

    /** How many of a fleet's vehicles are on duty, and how many of those have the app. */
    record Duty(int vehicles, int onApp) {}

    /** By fleet. Where drivers choose, each fleet and each work mode keeps one, so that its profit can still be seen. */
    List<Duty> duties(long time, List<Double> turnout) {
        List<Duty> vehicles = new ArrayList<>();
        scenario.fleets().forEach((name, fleet) -> {
            int onDuty = Shifts.onDuty(scenario, fleet, time);
            int size = Math.max(Math.min(1, onDuty), (int) Math.round(onDuty * turnout.get(vehicles.size())));
            int onApp = (int) Math.round(appShare(name, fleet) * size);
            vehicles.add(new Duty(size, chooses(fleet) && size >= 2 ? Math.max(1, Math.min(size - 1, onApp)) : onApp));
        });
        return vehicles;
    }

    List<Unknown> unknowns() {
        List<Unknown> unknowns = new ArrayList<>();
        if (hasHailShare()) {
            unknowns.add(new Unknown(HAIL_SHARE, hailShare(), TOLERANCE));
        }
        scenario.fleets().forEach((name, fleet) -> {
            if (chooses(fleet)) {
                unknowns.add(
                        new Unknown(appShareKey(name), appShare(name, fleet), Math.max(TOLERANCE, 1.0 / fleet.size())));
            }
        });
        return unknowns;
    }

    /** Each share closes part of the gap to its response. */
    Splits adaptedTo(Books books) {
        Map<String, Double> responses = responses(books);
        Map<String, Double> adapted = new TreeMap<>(values);
        for (Unknown share : unknowns()) {
            double gap = Objects.requireNonNull(responses.get(share.key())) - share.value();
            adapted.put(share.key(), share.value() + scenario.equilibrium().adaptation() * gap);
        }
        return new Splits(scenario, adapted);
    }

    Map<String, Double> responses(Books books) {
        Map<String, Double> responses = new LinkedHashMap<>();
        Equilibrium rules = scenario.equilibrium();
        if (hasHailShare()) {
            double saving = books.passengers().transitCost() - hailingCost(books);
            responses.put(HAIL_SHARE, logit(rules.modeSensitivity() * saving));
        }
        double hours = books.takings().millis() / 3_600_000.0;
        int index = 0;
        for (Map.Entry<String, Fleet> fleet : scenario.fleets().entrySet()) {
            if (fleet.getValue().workModeChoice()) {
                double gain = books.takings().profitEach(new Crew(index, true))
                        - books.takings().profitEach(new Crew(index, false));
                responses.put(appShareKey(fleet.getKey()), logit(rules.workModeSensitivity() * gain / hours));
            }
            index++;
        }
        return responses;
    }

    /** The logsum of the fleets' costs. A fleet that nobody used drops out; with none left, giving up is the cost. */
    private double hailingCost(Books books) {
        Equilibrium rules = scenario.equilibrium();
        if (rules.logsum() == Equilibrium.Logsum.MEAN) {
            return books.passengers().cost();
        }
        double scale = rules.logsum() == Equilibrium.Logsum.SOFT_MAX ? rules.logsumScale() : -rules.logsumScale();
        double[] scaled = IntStream.range(0, scenario.fleets().size())
                .mapToDouble(fleet -> scale * books.passengers().cost(fleet))
                .filter(Double::isFinite)
                .toArray();
        if (scaled.length == 0) {
            return books.passengers().cost();
        }
        double largest = Arrays.stream(scaled).max().orElseThrow();
        double sum = Arrays.stream(scaled)
                .map(cost -> StrictMath.exp(cost - largest))
                .sum();
        return (largest + StrictMath.log(sum)) / scale;
    }

    /** With nobody to learn from, people see no reason to prefer either. */
    private static double logit(double advantage) {
        return Double.isNaN(advantage) ? 0.5 : 1 / (1 + StrictMath.exp(-advantage));
    }
}
