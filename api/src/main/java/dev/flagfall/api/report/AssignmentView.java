package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.assignment.AssignmentModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a run of the assignment model says and writes. */
final class AssignmentView implements RunView {
    private static AssignmentModel model(RunResult result) {
        return (AssignmentModel) result.found().model();
    }

    @Override
    public String method(RunResult result) {
        AssignmentModel model = model(result);
        String state = model.converged(model.flows()) ? "At equilibrium after " : "NOT at equilibrium after ";
        String behavior = Study.word(result.scenario().assignment().fleet().behavior());
        return state
                + Figures.counted(model.flows().rounds().size() - 1, "round")
                + (model.hasFleet() || behavior.equals("systemOptimum")
                        ? ", with the behavior " + behavior
                        : ", with no fleet");
    }

    @Override
    public List<String> warnings(RunResult result) {
        return model(result).warnings(model(result).flows());
    }

    @Override
    public List<List<String>> blocks(RunResult result) {
        List<String> totals = List.of("totalTravelTime", "totalCost", "beckmannObjective", "relativeGap");
        if (!model(result).hasFleet()) {
            return List.of(totals, List.of("driverTrips", "intrazonalTrips", "unassignedTrips"));
        }
        return List.of(
                totals,
                List.of("driverTime", "fleetTime", "emptyTime", "relativeGap.drivers", "relativeGap.fleet"),
                List.of("subsidy", "riderCompensation", "platformCost", "platformProfit", "riderCost"),
                List.of("detouredRiders", "unfairness.mean", "unfairness.p95", "unfairness.max"),
                List.of("driverTrips", "fleetTrips", "emptyTrips", "intrazonalTrips", "unassignedTrips"));
    }

    @Override
    public String footnote() {
        return "Times and money are totals over all trips. --out writes links and paths.";
    }

    @Override
    public List<String> fileNames() {
        return List.of("links.csv", "paths.csv", "unfairness.csv", "flows.tntp", "links.geojson", OutputFolder.DETAILS);
    }

    @Override
    public Map<String, OutputFolder.Content> files(
            RunResult result, Setup setup, Replicator replicator, OutputFolder folder) {
        AssignmentModel model = model(result);
        FlowFiles flows = new FlowFiles(model);
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("links.csv", flows::links);
        files.put("paths.csv", flows::paths);
        files.put("flows.tntp", flows::tntp);
        if (model.hasFleet()) {
            files.put("unfairness.csv", flows::unfairness);
        }
        if (flows.hasCoordinates()) {
            files.put("links.geojson", flows::geoJson);
        }
        AssignmentDetails details =
                AssignmentDetails.ofRun(model, result.scenario().assignment());
        files.put(OutputFolder.DETAILS, file -> Json.write(Json.of(details, null), file));
        return files;
    }
}
