package dev.flagfall.api.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of {@code run --out}. */
public final class RunFiles {
    private RunFiles() {}

    /** As {@link OutputFolder#open}. It also refuses the results of another model, whose files would be left behind. */
    public static OutputFolder open(Path dir, Scenario scenario, Collection<Path> inputs) {
        if (ResultKind.in(dir).orElse(null) == ResultKind.RUN) {
            String held = modelIn(dir);
            if (!held.equals(scenario.model().word())) {
                throw OutputFolder.refusal(dir + " holds a run of the " + held + " model; choose another folder");
            }
        }
        return OutputFolder.open(dir, ResultKind.RUN, RunView.of(scenario).fileNames(), inputs);
    }

    private static String modelIn(Path dir) {
        return Json.readResult(dir.resolve(ResultKind.RUN.json())).path("model").asText(Scenario.Model.MARKET.word());
    }

    public static void write(
            OutputFolder folder,
            RunResult result,
            ObjectNode json,
            String command,
            Setup setup,
            Replicator replicator) {

        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();

        files.put("kpis.csv", file -> writeKpis(result, file));
        if (!result.found().summary().series().isEmpty()) {
            files.put(
                    "series.csv",
                    file -> writeSeries(result.found().summary().series(), file, folder.draft(OutputFolder.SERIES)));
        }
        files.putAll(RunView.of(result.scenario()).files(result, setup, replicator, folder));
        files.put("scenario.yaml", file -> file.write(ScenarioText.yaml(result.scenario(), true)));
        folder.write(files, json, command);
    }

    /** The time series of a study's recommendation, as text by file name. The model must be exact. */
    public static Map<String, String> recommendedSeries(Model model) {
        List<Summary.Row> series = new ArrayList<>();
        for (Replication.Row row : model.run(0, Engine.inline()).series()) {
            Map<String, Estimate> values = new LinkedHashMap<>();
            row.values().forEach(kpi -> values.put(kpi.name(), Estimate.exact(kpi.value(), kpi.unit())));
            series.add(new Summary.Row(row.second(), values));
        }
        StringWriter csv = new StringWriter();
        StringWriter json = new StringWriter();
        try {
            writeSeries(series, csv, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of("recommended-series.csv", csv.toString(), OutputFolder.RECOMMENDED_SERIES, json.toString());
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
}
