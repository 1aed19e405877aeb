package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** What a run of one model says and writes, beyond its KPIs. */
interface RunView {
    static RunView of(Scenario scenario) {
        return switch (scenario.model()) {
            case MARKET -> new MarketView();
            case FLUID -> new FluidView();
            case MODES -> new ModesView();
            case ASSIGNMENT -> new AssignmentView();
        };
    }

    /** One line on how the figures were found. */
    String method(RunResult result);

    List<String> warnings(RunResult result);

    /** The names of the main KPIs, in blocks of rows. */
    default List<List<String>> blocks(RunResult result) {
        return KpiTable.blocks(result.kpis().keySet());
    }

    /** What follows the KPIs. */
    default void printMore(RunResult result, PrintWriter out) {}

    String footnote();

    /** Every file that it may write with {@code --out}. The report gets {@link OutputFolder#DETAILS}, if that is one. */
    List<String> fileNames();

    /** By name. Others can be drafted in the folder while these are written. */
    Map<String, OutputFolder.Content> files(RunResult result, Setup setup, Replicator replicator, OutputFolder folder);
}
