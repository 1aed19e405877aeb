package dev.flagfall.api.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.kpi.TripLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of {@code --out}. All are written under other names first, so a failure leaves an earlier result whole. */
public final class OutputFolder {
    private static final String KPIS = "kpis.json";
    private static final List<String> FILES =
            List.of(KPIS, "kpis.csv", "series.json", "series.csv", "trips.json", "trips.csv", "scenario.yaml");
    private static final List<String> TRIP_COLUMNS = List.of(
            "id",
            "origin",
            "destination",
            "km",
            "requested",
            "outcome",
            "fleet",
            "vehicle",
            "answered",
            "boarded",
            "arrived",
            "fare",
            "cost");

    private final Path dir;

    private OutputFolder(Path dir) {
        this.dir = dir;
    }

    /** Makes the folder, and refuses it before any work is done if it cannot be written or holds the user's own files. */
    public static OutputFolder open(Path dir, Scenario scenario, @Nullable String scenarioName) {
        OutputFolder folder = new OutputFolder(dir);
        try {
            Files.createDirectories(dir);
            folder.draft(KPIS).close();
            Files.delete(folder.draftPath(KPIS));
            boolean holdsResult = folder.holdsResult();
            for (String name : FILES) {
                Path file = dir.resolve(name);
                if (Files.exists(file) && (!holdsResult || isInput(file, scenario, scenarioName))) {
                    throw new InputException(
                            "--out",
                            0,
                            file
                                    + " would be overwritten, and is an input or not from an earlier result; choose another folder");
                }
            }
        } catch (IOException e) {
            throw new InputException("--out", 0, "cannot write to " + dir + ": " + reason(e));
        }
        return folder;
    }

    private boolean holdsResult() throws IOException {
        if (!Files.isRegularFile(dir.resolve(KPIS))) {
            return false;
        }
        try (Stream<String> lines = Files.lines(dir.resolve(KPIS), ISO_8859_1)) {
            return lines.limit(2).anyMatch(line -> line.contains("\"formatVersion\""));
        }
    }

    private static boolean isInput(Path file, Scenario scenario, @Nullable String scenarioName) throws IOException {
        Path scenarioFile = scenarioName == null ? null : Path.of(scenarioName);
        for (Path input :
                Arrays.asList(scenario.city().network(), scenario.demand().trips(), scenarioFile)) {
            if (input != null && Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    /** Writes every file. {@code trips} must give the rows of the trip table to its argument. */
    public void write(RunResult result, Consumer<Consumer<TripLog.Row>> trips) {
        try {
            writeKpis(result);
            writeSeries(result.found().summary().series());
            writeTrips(trips);
            try (Writer file = draft("scenario.yaml")) {
                file.write(ScenarioText.yaml(result.scenario(), true));
            }
            for (String name : FILES) {
                Files.move(draftPath(name), dir.resolve(name), ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + dir + ": " + reason(e), e);
        }
    }

    private void writeKpis(RunResult result) throws IOException {
        try (Writer json = draft(KPIS);
                Rows csv = Rows.csv(draft("kpis.csv"), List.of("kpi", "mean", "ci95", "unit"))) {
            RunJson.write(result, json);
            result.kpis().forEach((name, kpi) -> csv.add(Arrays.asList(name, kpi.mean(), kpi.ci95(), kpi.unit())));
        }
    }

    private void writeSeries(List<Summary.Row> series) throws IOException {
        List<String> columns = new ArrayList<>(List.of("time"));
        series.get(0).values().keySet().forEach(name -> columns.addAll(List.of(name, name + ".ci95")));
        try (Rows json = Rows.json(draft("series.json"), "series", columns);
                Rows csv = Rows.csv(draft("series.csv"), columns)) {
            for (Summary.Row row : series) {
                List<@Nullable Double> cells = new ArrayList<>(List.of(row.second()));
                for (Estimate value : row.values().values()) {
                    cells.add(value.mean());
                    cells.add(value.ci95());
                }
                json.add(cells);
                csv.add(cells);
            }
        }
    }

    private void writeTrips(Consumer<Consumer<TripLog.Row>> trips) throws IOException {
        try (Rows json = Rows.json(draft("trips.json"), "trips", TRIP_COLUMNS);
                Rows csv = Rows.csv(draft("trips.csv"), TRIP_COLUMNS)) {
            trips.accept(trip -> {
                List<@Nullable Object> cells = Arrays.asList(
                        trip.id(),
                        trip.origin(),
                        trip.destination(),
                        trip.km(),
                        trip.requested(),
                        trip.outcome(),
                        trip.fleet(),
                        trip.vehicle(),
                        trip.answered(),
                        trip.boarded(),
                        trip.arrived(),
                        trip.fare(),
                        trip.cost());
                json.add(cells);
                csv.add(cells);
            });
        }
    }

    private Path draftPath(String name) {
        return dir.resolve("." + name + "." + ProcessHandle.current().pid() + ".draft");
    }

    private Writer draft(String name) throws IOException {
        draftPath(name).toFile().deleteOnExit();
        return Files.newBufferedWriter(draftPath(name));
    }

    /** These exceptions give only a path as their message. */
    private static String reason(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        }
        if (e instanceof NoSuchFileException) {
            return "no folder can be made there";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
