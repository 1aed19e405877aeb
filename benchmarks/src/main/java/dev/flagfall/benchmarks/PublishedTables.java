package dev.flagfall.benchmarks;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reruns the policies in the tables of docs/validation.md, and rewrites our figure, the last in each cell. */
public final class PublishedTables {
    private static final Pattern ROW = Pattern.compile("\\| [^|]+ \\| `(hangzhou[-\\w]*)` \\| (\\d[^|]+) \\|");
    private static final List<String> LEVERS = List.of(
            "fleets.rideHail.size",
            "fleets.taxi.fare.perKm",
            "fleets.rideHail.fare.perKm",
            "fleets.rideHail.driverShare");

    private record Column(String kpi, String format, double scale) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("passengerCost", "%.1f", 1),
            new Column("driverProfit.taxi", "%.1f", 1),
            new Column("driverProfit.rideHail", "%.1f", 1),
            new Column("platformProfit", "%.0f", 1),
            new Column("utilization", "%.1f", 100),
            new Column("outcomeShare.gaveUp", "%.1f", 100));

    private PublishedTables() {}

    public static void main(String[] args) throws IOException {
        Path page = Path.of("docs/validation.md");
        try (Replicator replicator =
                new Replicator(Runtime.getRuntime().availableProcessors(), Hosting.of(Hosting.Kind.INLINE))) {
            Files.write(
                    page,
                    Files.readAllLines(page).stream()
                            .map(line -> rewritten(line, replicator))
                            .toList());
        }
    }

    private static String rewritten(String line, Replicator replicator) {
        Matcher row = ROW.matcher(line);
        if (!row.lookingAt()) {
            return line;
        }
        FixedPoint found = solve(row.group(1), row.group(2).split(", ", -1), replicator);
        String[] cells = line.substring(row.end()).split("\\|", -1);
        StringBuilder text = new StringBuilder(row.group());
        for (int i = 0; i < cells.length - 1; i++) {
            Column column = COLUMNS.get(i);
            Double mean = Objects.requireNonNull(found.summary().kpis().get(column.kpi()))
                    .mean();
            String ours = String.format(Locale.ROOT, column.format(), column.scale() * Objects.requireNonNull(mean));
            text.append(cells[i], 0, cells[i].lastIndexOf('/') + 1)
                    .append(" **")
                    .append(ours)
                    .append("** |");
        }
        System.out.println(text);
        return text.toString();
    }

    private static FixedPoint solve(String name, String[] policy, Replicator replicator) {
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < policy.length; i++) {
            keys.add(LEVERS.get(i) + "=" + policy[i]);
        }
        Setup setup = Setup.of(Settings.load(name).with("the table", keys));
        FixedPoint found = setup.experiment(setup.market()).solve(replicator, Experiment.Watch.NONE);
        if (!found.unsettled().isEmpty()) {
            throw new IllegalStateException("no equilibrium at " + keys);
        }
        return found;
    }
}
