package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What a run of the fluid model says. Its only file is the time series. */
final class FluidView implements RunView {
    /** Of the steps, in which a wait may stand at its cap without a warning. */
    private static final double FEW_CAPPED = 0.1;

    @Override
    public String method(RunResult result) {
        Scenario scenario = result.scenario();
        return "Flows over " + ScenarioText.duration(scenario.run().duration()) + " in steps of "
                + ScenarioText.duration(scenario.run().step()) + ", with the fare charged as at "
                + scenario.pricing().fareAt().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> warnings(RunResult result) {
        double longest = result.scenario().fluid().longestWait().toMillis() / 60_000.0;
        double slowest = result.scenario().fluid().pickup().longest().toMillis() / 60_000.0;
        boolean capped = Stream.of(
                        Map.entry("answerTime", longest),
                        Map.entry("taxiWaitTime", longest),
                        Map.entry("pickupTime", slowest))
                .anyMatch(cap -> shareAt(result.found().summary().series(), cap.getKey(), cap.getValue()) > FEW_CAPPED);
        return capped
                ? List.of(
                        "Waits often stand at their caps, fluid.longestWait or fluid.pickup.longest. Either a fleet is far too small, "
                                + "or the scales under fluid, whose defaults suit a city of a thousand trips a minute, do not fit this market."
                                + (result.scenario().demand().trips() == null
                                        ? ""
                                        : " Records give those scales where they also give the fleets, as under --set model=fluid."))
                : List.of();
    }

    private static double shareAt(List<Summary.Row> rows, String name, double cap) {
        return rows.stream()
                .map(row -> row.values().get(name))
                .mapToInt(wait -> wait != null && wait.mean() != null && wait.mean() >= cap ? 1 : 0)
                .average()
                .orElse(0);
    }

    @Override
    public String footnote() {
        return "A trip counts when its rider boards.";
    }

    @Override
    public List<String> fileNames() {
        return List.of();
    }

    @Override
    public Map<String, OutputFolder.Content> files(
            RunResult result, Setup setup, Replicator replicator, OutputFolder folder) {
        return Map.of();
    }
}
