package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.modes.ModeModel;
import dev.flagfall.simulation.modes.ModeSplit;
import dev.flagfall.simulation.modes.ModeSplit.Option;
import dev.flagfall.simulation.modes.ModeSplit.Pair;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run of the mode equilibrium says and writes. */
final class ModesView implements RunView {
    private static final int PAIRS_PRINTED = 10;
    private static final int PAIRS_REPORTED = 2000;
    private static final int LENGTH_BANDS = 8;

    private static final List<String> PAIR_COLUMNS = List.of(
            "origin",
            "destination",
            "mode",
            "miles",
            "share",
            "travelers",
            "cost",
            "money",
            "waitMinutes",
            "pickupMinutes",
            "rideMinutes",
            "walkMinutes",
            "transfers",
            "capacity");

    /** The lists go by mode. */
    private record ShownPair(
            String origin,
            String destination,
            double miles,
            List<@Nullable Double> travelers,
            List<@Nullable Double> costs,
            List<@Nullable Double> waits) {}

    /** The travelers, by mode, whose trips are up to that long and longer than those of the band before. */
    private record Band(double miles, List<Double> travelers) {}

    /** @param pairs the busiest of {@code allPairs} */
    private record Details(
            List<String> modes, List<Double> residuals, List<Band> bands, int allPairs, List<ShownPair> pairs) {}

    private static ModeSplit split(RunResult result) {
        return ((ModeModel) result.found().model()).split();
    }

    @Override
    public String method(RunResult result) {
        ModeSplit split = split(result);
        String rounds = Figures.counted(split.residuals().size(), "round");
        return split.converged()
                ? "An hour of " + Figures.counted(split.pairs().size(), "pair") + ", at equilibrium after " + rounds
                : "NOT at equilibrium after " + rounds;
    }

    @Override
    public List<String> warnings(RunResult result) {
        ModeSplit split = split(result);
        if (!split.converged()) {
            double least = split.residuals().stream().min(Double::compare).orElseThrow();
            return List.of("The solver did not converge, so there is no equilibrium to report. After "
                    + Figures.counted(split.residuals().size(), "round") + " the residual is " + gap(split.residual())
                    + ", and its least was " + gap(least)
                    + ". Raise modes.maxRounds, or modes.tolerance to accept a rougher answer.");
        }
        long unserved = split.pairs().stream()
                .filter(pair ->
                        Double.isNaN(pair.options().get(ModeSplit.TRANSIT).cost()))
                .count();
        return unserved == 0 || !result.scenario().transit().hasNetwork()
                ? List.of()
                : List.of("Transit does not serve " + unserved + " of the "
                        + Figures.counted(split.pairs().size(), "pair")
                        + ": no stop is within transit.walk.toStop, or no lines join the stops.");
    }

    private static String gap(double residual) {
        return Figures.number(residual, residual, Kpi.GAP);
    }

    @Override
    public List<List<String>> blocks(RunResult result) {
        return List.of(
                List.of("vehicleMiles", "emptyMiles", "vehicleMilesWithTransit"),
                Stream.concat(split(result).modes().stream().map(mode -> "share." + mode), Stream.of("hailShare"))
                        .toList(),
                List.of("travelerCost", "waitTime", "pickupTime", "waitingCost", "platformProfit"),
                List.of("residual"));
    }

    @Override
    public void printMore(RunResult result, PrintWriter out) {
        ModeSplit split = split(result);
        if (!split.converged()) {
            return;
        }
        TextTable table = new TextTable("l" + "r".repeat(split.modes().size() + 2));
        List<String> head = new ArrayList<>(
                List.of(split.pairs().size() > PAIRS_PRINTED ? "busiest pairs" : "pair", "travelers", "cost"));
        split.modes().forEach(mode -> head.add(mode + " %"));
        table.add(head.toArray(String[]::new));
        for (Pair pair : busiest(split, PAIRS_PRINTED)) {
            double cost = pair.options().stream()
                    .mapToDouble(Option::cost)
                    .filter(Double::isFinite)
                    .min()
                    .orElseThrow();
            List<String> row = new ArrayList<>(List.of(
                    pair.origin() + " to " + pair.destination(),
                    Figures.number(pair.travelers(), null, Kpi.COUNT),
                    Figures.number(cost, null, "")));
            pair.options()
                    .forEach(option -> row.add(Figures.number(option.travelers() / pair.travelers(), null, Kpi.SHARE)));
            table.add(row.toArray(String[]::new));
        }
        table.print(out);
        out.println();
    }

    private static List<Pair> busiest(ModeSplit split, int most) {
        return split.pairs().stream()
                .sorted(Comparator.comparingDouble(Pair::travelers).reversed())
                .limit(most)
                .toList();
    }

    @Override
    public String footnote() {
        return "vehicleMilesWithTransit counts transit riders as cars. Waits are those of platforms' riders.";
    }

    @Override
    public List<String> fileNames() {
        return List.of("pairs.csv", "dispatch.csv", OutputFolder.DETAILS);
    }

    @Override
    public Map<String, OutputFolder.Content> files(
            RunResult result, Setup setup, Replicator replicator, OutputFolder folder) {
        ModeSplit split = split(result);
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("pairs.csv", file -> writePairs(split, file));
        files.put("dispatch.csv", file -> writeDispatch(split, file));
        files.put(OutputFolder.DETAILS, file -> Json.write(Json.of(details(split), null), file));
        return files;
    }

    private static void writePairs(ModeSplit split, Writer file) throws IOException {
        try (Rows csv = Rows.csv(file, PAIR_COLUMNS)) {
            for (Pair pair : split.pairs()) {
                for (int mode = 0; mode < split.modes().size(); mode++) {
                    Option option = pair.options().get(mode);
                    List<@Nullable Object> row = new ArrayList<>(List.of(
                            pair.origin(), pair.destination(), split.modes().get(mode)));
                    row.addAll(defined(DoubleStream.of(
                            pair.miles(),
                            option.travelers() / pair.travelers(),
                            option.travelers(),
                            option.cost(),
                            option.money(),
                            option.waiting(),
                            option.pickup(),
                            option.riding(),
                            option.walking(),
                            option.transfers(),
                            option.capacity())));
                    csv.add(row);
                }
            }
        }
    }

    private static void writeDispatch(ModeSplit split, Writer file) throws IOException {
        try (Rows csv = Rows.csv(file, List.of("platform", "from", "to", "cars", "miles", "minutes"))) {
            split.emptyTrips()
                    .forEach(trips -> csv.add(List.of(
                            trips.platform(), trips.from(), trips.to(), trips.cars(), trips.miles(), trips.minutes())));
        }
    }

    private static List<@Nullable Double> defined(DoubleStream figures) {
        List<@Nullable Double> cells = new ArrayList<>();
        figures.forEach(figure -> cells.add(Double.isNaN(figure) ? null : figure));
        return cells;
    }

    private static Details details(ModeSplit split) {
        List<ShownPair> pairs = busiest(split, PAIRS_REPORTED).stream()
                .map(pair -> new ShownPair(
                        pair.origin(),
                        pair.destination(),
                        pair.miles(),
                        defined(pair.options().stream().mapToDouble(Option::travelers)),
                        defined(pair.options().stream().mapToDouble(Option::cost)),
                        defined(pair.options().stream().mapToDouble(Option::waiting))))
                .toList();
        return new Details(
                split.modes(), split.residuals(), bands(split), split.pairs().size(), pairs);
    }

    /** Of a round width. */
    private static List<Band> bands(ModeSplit split) {
        double longest = split.pairs().stream().mapToDouble(Pair::miles).max().orElse(0);
        double width = DoubleStream.of(0.25, 0.5, 1, 2, 3, 5, 10, 20, 50, 100)
                .filter(miles -> miles * LENGTH_BANDS >= longest)
                .findFirst()
                .orElse(Math.ceil(longest / LENGTH_BANDS));
        double[][] travelers = new double[LENGTH_BANDS][split.modes().size()];
        for (Pair pair : split.pairs()) {
            int band = (int) Math.max(0, Math.ceil(pair.miles() / width - 1e-9) - 1);
            Arrays.setAll(
                    travelers[band],
                    mode -> travelers[band][mode] + pair.options().get(mode).travelers());
        }
        List<Band> bands = new ArrayList<>();
        for (double[] band : travelers) {
            bands.add(new Band(
                    width * (bands.size() + 1), Arrays.stream(band).boxed().toList()));
        }
        return bands;
    }
}
