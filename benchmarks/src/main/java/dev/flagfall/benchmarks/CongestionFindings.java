package dev.flagfall.benchmarks;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Kpi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reruns the tables of docs/validation-congestion.md whose first column is headed "Base". A row's first cell holds keys
 * for {@code metropolis}, and its second a change to them. Each column that is headed by a KPI is rewritten.
 */
public final class CongestionFindings {
    private static final Path PAGE = Path.of("docs/validation-congestion.md");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    private final Setup metropolis =
            Setup.of(Settings.load("metropolis").with("the page", List.of("run.replications=6")));
    private final Map<Scenario, Summary> measured = new HashMap<>();
    private final Replicator replicator;

    private CongestionFindings(Replicator replicator) {
        this.replicator = replicator;
    }

    /** With arguments, reruns only the sections whose headings hold one of them. */
    public static void main(String[] args) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(PAGE));
        try (Replicator replicator =
                new Replicator(Runtime.getRuntime().availableProcessors(), Hosting.of(Hosting.Kind.INLINE))) {
            CongestionFindings findings = new CongestionFindings(replicator);
            boolean chosen = true;
            List<String> header = List.of();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                if (!line.startsWith("|")) {
                    header = List.of();
                    chosen = line.startsWith("#")
                            ? args.length == 0 || Stream.of(args).anyMatch(line::contains)
                            : chosen;
                } else if (line.startsWith("| Base |")) {
                    header = cells(line);
                } else if (chosen && !header.isEmpty() && !line.startsWith("|-")) {
                    lines.set(i, findings.rewritten(header, cells(line)));
                    System.out.println(lines.get(i));
                    Files.write(PAGE, lines);
                }
            }
        }
    }

    private static List<String> cells(String line) {
        return Stream.of(line.substring(1, line.length() - 1).split("\\|", -1))
                .map(String::strip)
                .toList();
    }

    private static List<String> code(String cell) {
        return CODE.matcher(cell).results().map(found -> found.group(1)).toList();
    }

    private String rewritten(List<String> header, List<String> cells) {
        Summary base = measure(code(cells.get(0)));
        Summary changed = measure(code(cells.get(0) + cells.get(1)));
        Map<String, Estimate> differences = changed.draws().minus(base.draws()).estimates(name -> "");
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        for (int column = 0; column < header.size(); column++) {
            List<String> kpi = code(header.get(column));
            if (kpi.isEmpty()) {
                row.add(cells.get(column));
            } else {
                Estimate estimate = Objects.requireNonNull(changed.kpis().get(kpi.get(0)));
                row.add(
                        cells.get(1).isEmpty()
                                ? alone(estimate)
                                : paired(estimate, Objects.requireNonNull(differences.get(kpi.get(0)))));
            }
        }
        return row.toString();
    }

    private Summary measure(List<String> keys) {
        Setup setup = metropolis.with(metropolis.given().with("the table", keys));
        return measured.computeIfAbsent(
                setup.scenario(),
                scenario -> setup.experiment(setup.market())
                        .solve(replicator, Experiment.Watch.NONE)
                        .summary());
    }

    private static String alone(Estimate estimate) {
        return number("", estimate.mean(), estimate) + " ± " + number("", estimate.ci95(), estimate);
    }

    private static String paired(Estimate estimate, Estimate difference) {
        return number("", estimate.mean(), estimate) + " (" + number("+", difference.mean(), estimate) + " ± "
                + number("", difference.ci95(), estimate) + ")";
    }

    private static String number(String sign, @Nullable Double value, Estimate kind) {
        boolean share = kind.unit().equals(Kpi.SHARE);
        int decimals = share ? 1 : kind.unit().equals(Kpi.COUNT) || Objects.requireNonNull(kind.mean()) >= 1000 ? 0 : 2;
        return String.format(
                Locale.ROOT, "%" + sign + ",." + decimals + "f", Objects.requireNonNull(value) * (share ? 100 : 1));
    }
}
