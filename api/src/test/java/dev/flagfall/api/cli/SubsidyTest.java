package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The assignment model and its subsidy studies, through the commands. */
class SubsidyTest {
    private static final String TOY = """
            scenario:
              model: assignment
              assignment:
                links:
                  narrow: {from: a, to: b, freeFlowTime: 1, b: 1}
                  wide: {from: a, to: b, freeFlowTime: 2}
                trips: {all: {from: a, to: b, count: 1}}
                fleet: {share: 1, idleTrips: 0, pickupTrips: 0}
            objectives: {totalTravelTime: min, subsidy: min}
            search: {method: gradient}
            """;

    @TempDir
    Path dir;

    private static double mean(JsonNode point, String kpi) {
        return point.get("kpis").get(kpi).get("mean").asDouble();
    }

    private Path toy() throws IOException {
        return Files.writeString(dir.resolve("toy.yaml"), TOY);
    }

    private static double subsidy(JsonNode point, String link) {
        return point.get("variables").path("assignment.subsidies." + link).asDouble();
    }

    @Test
    void aRunWritesLinksPathsFlowsAndGeometry() throws IOException {
        JsonNode run = flagfall("run braess --json --out", dir).json();

        assertThat(mean(run, "totalTravelTime")).isCloseTo(4000 * 100, within(1e-6));
        assertThat(Files.readAllLines(dir.resolve("paths.csv")))
                .containsExactly(
                        "class,origin,destination,flow,time,unfairness,fare,compensation,subsidy,nodes,links",
                        "drivers,home,work,4000.0,100.0,1.0,0.0,0.0,0.0,\"home north south work\",\"northBridge shortcut southBridge\"");
        assertThat(Files.readAllLines(dir.resolve("links.csv")))
                .contains("northBridge,northBridge,home,north,4000.0,4000.0,0.0,2500.0,1.6,50.0,50.0,0.0");
        assertThat(Files.readAllLines(dir.resolve("flows.tntp"))).hasSize(6).contains("home\tnorth\t4000.0\t50.0");
        JsonNode first = new ObjectMapper()
                .readTree(dir.resolve("links.geojson").toFile())
                .at("/features/0");
        assertThat(first.at("/geometry/coordinates")).hasToString("[[0.0,0.0],[15000.0,10000.0]]");
        assertThat(first.at("/properties/volumeToCapacity").asDouble()).isEqualTo(1.6);
    }

    @Test
    void closingTheShortcutSpeedsEveryoneUp() throws IOException {
        JsonNode closed = flagfall("run braess --json --set assignment.links.shortcut=null")
                .json();

        assertThat(mean(closed, "totalTravelTime")).isCloseTo(4000 * 85, within(1e-3));
    }

    @Test
    void theToysBestSubsidiesAreThoseWorkedOutByHand() throws IOException {
        JsonNode free = flagfall("optimize --json", toy()).json().get("recommended");
        JsonNode dear =
                flagfall("optimize --json --set search.gamma=0.1", toy()).json().get("recommended");

        assertThat(subsidy(free, "wide") - subsidy(free, "narrow")).isCloseTo(1.25, within(1e-4));
        assertThat(subsidy(dear, "wide")).isCloseTo(67.0 / 124, within(1e-4));
        assertThat(mean(dear, "subsidy") / subsidy(dear, "wide")).isCloseTo(1 - 39.0 / 62, within(1e-4));
    }

    @Test
    void whereNoSubsidyPaysNoneIsRecommendedEvenFromRandomStarts() throws IOException {
        JsonNode study = flagfall(
                        "optimize --json --set search.gamma=5 --set search.randomStarts=2 --set search.evaluations=7",
                        toy())
                .json();

        assertThat(study.get("evaluations")).anyMatch(point -> mean(point, "subsidy") > 0);
        assertThat(study.at("/recommended/variables")).isEmpty();
        assertThat(mean(study.get("recommended"), "totalTravelTime")).isCloseTo(218.0 / 121, within(1e-9));
    }

    @Test
    void aFleetThatSplitsNoPairHasNoGradientAndRandomStartsFindItsSubsidy() throws IOException {
        String small =
                "optimize braess-subsidy --json --set scenario.assignment.fleet.share=0.2 --set search.tradeOff=null";

        assertThat(flagfall(small).json().get("warnings").toString()).contains("Try search.randomStarts=3");
        assertThat(mean(flagfall(small + " --set search.randomStarts=3").json().get("recommended"), "totalTravelTime"))
                .isLessThan(380_000);
    }

    /** With y rides on each highway, the time is 2 (4000 - y)(50 - y / 100) + 110 y, for a subsidy of 0.055 y - 10. */
    @Test
    void braessTradeOffFollowsItsFormulaAndItsRecommendationRunsAlone() throws IOException {
        JsonNode study = flagfall("optimize braess-subsidy --json --out", dir).json();

        assertThat(study.at("/tradeOff/points")).hasSize(6).allSatisfy(point -> {
            double gamma = point.get("gamma").asDouble();
            double y = Math.min(1000, (35 + 10 * gamma) / (0.02 + 0.11 * gamma));
            double best = 2 * (4000 - y) * (50 - y / 100) + 110 * y + gamma * 2 * y * (0.055 * y - 10);
            assertThat(point.get("objective").asDouble()).isCloseTo(best, within(0.5));
        });
        assertThat(flagfall("run --json", dir.resolve("recommended.yaml"))
                        .json()
                        .get("kpis"))
                .isEqualTo(study.at("/recommended/kpis"));
    }

    @Test
    void aStudyResumesFromATornJournalToTheSameResultWithoutRunningAnythingTwice() throws IOException {
        String study = "optimize braess-subsidy --json --set search.randomStarts=1 --set search.evaluations=";
        ObjectNode whole = (ObjectNode) flagfall(study + "60 --threads 1").json();
        flagfall(study + "40 --out", dir).ok();
        Path journal = dir.resolve("study.journal");
        List<String> lines = Files.readAllLines(journal);
        Files.write(journal, lines.subList(0, lines.size() - 5));

        assertThat(flagfall("report", dir).ok().out()).contains("report.html");
        ObjectNode resumed = (ObjectNode) flagfall(study + "60 --out", dir).json();
        assertThat(resumed.remove("timing").get("simulations").asInt()).isEqualTo(23);
        whole.remove("timing");
        assertThat(resumed).isEqualTo(whole);
    }

    @Test
    void aBudgetIsKeptAndTodaysSubsidiesAreReplaced() throws IOException {
        JsonNode best = flagfall(
                        "optimize braess-subsidy --json --set constraints.subsidy.atMost=7000 --set scenario.assignment.subsidies.northBridge=3")
                .json()
                .get("recommended");

        assertThat(mean(best, "subsidy")).isBetween(6000.0, 7000.0);
        assertThat(best.at("/variables/assignment.subsidies.northBridge")).hasToString("0.0");
    }

    @Test
    void mistakesAreNamedBeforeAFolderIsMade() {
        Path out = dir.resolve("out");

        assertThat(flagfall("optimize braess-subsidy --set scenario.assignment.fleet.share=0 --out", out)
                        .refusal())
                .contains("no fleet to subsidize");
        assertThat(flagfall("optimize braess-subsidy --set objectives.subsidy=null --set objectives.fleetTime=min")
                        .refusal())
                .contains("objectives.fleetTime: has no gradient");
        assertThat(flagfall("optimize --set search.method=gradient").refusal()).contains("can have no variables");
        assertThat(flagfall("run --set model=assignment").refusal()).contains("needs --network", "needs --trips");
        assertThat(flagfall("run braess --set assignment.subsidies.shortcut=1").refusal())
                .contains("--set: assignment.subsidies.shortcut: expected at most 0");
        assertThat(out).doesNotExist();
    }
}
