package dev.flagfall.api.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.kpi.TripLog;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of {@code run --out}. */
public final class RunFiles {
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

    private RunFiles() {}

    /** {@code trips} must give the rows of the trip table to its argument. */
    public static void write(
            OutputFolder folder,
            RunResult result,
            ObjectNode json,
            String command,
            Consumer<Consumer<TripLog.Row>> trips) {

        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();

        files.put("kpis.csv", file -> writeKpis(result, file));
        files.put(
                "series.csv",
                file -> writeSeries(result.found().summary().series(), file, folder.draft(OutputFolder.SERIES)));
        files.put("trips.csv", file -> writeTrips(trips, file, folder.draft("trips.json")));
        files.put("scenario.yaml", file -> file.write(ScenarioText.yaml(result.scenario(), true)));
        folder.write(files, json, command);
    }

    private static void writeKpis(RunResult result, Writer file) throws IOException {
        try (Rows csv = Rows.csv(file, List.of("kpi", "mean", "ci95", "unit"))) {
            result.kpis().forEach((name, kpi) -> csv.add(Arrays.asList(name, kpi.mean(), kpi.ci95(), kpi.unit())));
        }
    }

    private static void writeSeries(List<Summary.Row> series, Writer csvFile, Writer jsonFile) throws IOException {
        List<String> columns = new ArrayList<>(List.of("time"));
        series.get(0).values().keySet().forEach(name -> columns.addAll(List.of(name, name + ".ci95")));
        try (Rows json = Rows.json(jsonFile, "series", columns);
                Rows csv = Rows.csv(csvFile, columns)) {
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

    private static void writeTrips(Consumer<Consumer<TripLog.Row>> trips, Writer csvFile, Writer jsonFile)
            throws IOException {
        try (Rows json = Rows.json(jsonFile, "trips", TRIP_COLUMNS);
                Rows csv = Rows.csv(csvFile, TRIP_COLUMNS)) {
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
}
