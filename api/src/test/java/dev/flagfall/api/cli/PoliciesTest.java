package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that weigh policies, on a town that runs in no time. */
class PoliciesTest {
    @TempDir
    Path dir;

    private Path town;
    private Path study;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        town = Files.writeString(dir.resolve("town.yaml"), """
                run: {duration: 20m, warmUp: 0s, step: 1m, replications: 4}
                city: {grid: {size: 5}}
                demand: {perMinute: 10, modeChoice: true}
                fleets: {cab: {size: 30, fare: {perKm: 2}, cost: {perKm: 0.5}}}
                """);
        study = Files.writeString(dir.resolve("cap.yaml"), """
                scenario: town.yaml
                variables:
                  fleets.cab.size: {from: 5, to: 60}
                  dispatch.radius: {from: 500m, to: 3km}
                  fleets.cab.cruising: [park, randomWalk]
                objectives: {passengerCost: min, driverProfit.cab: max}
                recommend: {served: max}
                search: {evaluations: 8, initial: 4}
                """);
        out = dir.resolve("out");
    }

    private static JsonNode untimed(Cli command) throws IOException {
        return ((ObjectNode) command.json()).without("timing");
    }

    private Cli optimize(String options) {
        return flagfall(("optimize --json " + options).strip(), study, "--out", out);
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (File file : out.toFile().listFiles()) {
            files.put(file.getName(), Files.readString(file.toPath()));
        }
        return files;
    }

    @Test
    void twoFilesOfOneNameAreComparedUnderTheirPaths() throws IOException {
        Path twin = Files.copy(town, Files.createDirectory(dir.resolve("other")).resolve("town.yaml"));

        assertThat(flagfall("compare", town, twin).ok().out()).startsWith("A is " + town + ", and B is " + twin);
        assertThat(flagfall("compare", town, "--vs", "fleets.cab.size=10").ok().out())
                .startsWith("A is town, and B is town with fleets.cab.size=10");
    }

    @Test
    void aComparisonIsOfWhatRunGivesAndSaysWhatDiffers() throws IOException {
        JsonNode json = flagfall("compare --json", town, "--vs", "fleets.cab.size=10", "fleets.cab.driverShare=0.5")
                .json();

        assertThat(json.at("/b/kpis"))
                .isEqualTo(flagfall("run --json --set fleets.cab.size=10 --set fleets.cab.driverShare=0.5", town)
                        .json()
                        .get("kpis"));
        assertThat(json.at("/differences/served/mean").asDouble())
                .isCloseTo(
                        json.at("/b/kpis/served/mean").asDouble()
                                - json.at("/a/kpis/served/mean").asDouble(),
                        within(1e-9));
        assertThat(json.get("changes").findValuesAsText("b")).containsExactly("0.5", "10");
        assertThat(flagfall("compare", town, "--vs", "fleets.cab.driverShare=0.5")
                        .ok()
                        .out())
                .containsPattern("platformProfit .* higher")
                .containsPattern("driverProfit.cab .* lower")
                .containsPattern("\nserved .* the same")
                .contains("2 of these");
    }

    @Test
    void twoScenariosMeetTheFirstOnesTravelers() throws IOException {
        Path other =
                Files.writeString(dir.resolve("other.yaml"), "extends: town.yaml\nrun: {seed: 9, replications: 2}");

        assertThat(flagfall("compare", town, other, "--out", out).ok().out()).contains("None of these");
        assertThat(files().get("comparison.csv")).containsPattern("\nserved,[^\n]*,0.0,0.0,false,count");
    }

    @Test
    void aSweepsPointsAreWhatRunGivesAndAreNotRunTwice() throws IOException {
        JsonNode first = flagfall(
                        "sweep --json --vary fleets.cab.size=10:30:20 --vary dispatch.radius=1km,2km",
                        town,
                        "--out",
                        out)
                .json();
        JsonNode second = flagfall(
                        "sweep --json --vary dispatch.radius=2km --vary fleets.cab.size=10", town, "--out", out)
                .json();

        assertThat(first.get("points").findValuesAsText("dispatch.radius")).containsExactly("1km", "2km", "1km", "2km");
        assertThat(first.at("/points/1/kpis"))
                .isEqualTo(flagfall("run --json --set fleets.cab.size=10 --set dispatch.radius=2km", town)
                        .json()
                        .get("kpis"))
                .isEqualTo(second.at("/points/0/kpis"));
        assertThat(second.at("/timing/simulations").asInt()).isZero();
    }

    @Test
    void aSweepOfAStudyOptimizesAtEachValue() throws IOException {
        JsonNode sweep = flagfall("sweep --json --vary demand.perMinute=5,20", study, "--out", out)
                .json();
        JsonNode alone = flagfall("optimize --json --set scenario.demand.perMinute=20", study)
                .json();

        assertThat(sweep.at("/points/1/policy")).isEqualTo(alone.at("/recommended/variables"));
        assertThat(sweep.at("/points/1/kpis")).isEqualTo(alone.at("/recommended/kpis"));
        assertThat(out.resolve(sweep.at("/points/1/folder").asText()).resolve("recommended.yaml"))
                .content()
                .contains("perMinute: 20");
    }

    @Test
    void theRecommendedScenarioAndTheResolvedStudyRepeatTheResult() throws IOException {
        JsonNode json = optimize("").json();

        assertThat(json.get("evaluations")).hasSize(8).containsAll(json.get("front"));
        assertThat(flagfall("run --json", out.resolve("recommended.yaml"))
                        .json()
                        .get("kpis"))
                .isEqualTo(json.at("/recommended/kpis"))
                .isNotIn(json.get("evaluations").findValues("kpis"));
        assertThat(flagfall("optimize --json", out.resolve("study.resolved.yaml"))
                        .json()
                        .get("recommended"))
                .isEqualTo(json.get("recommended"));
    }

    @Test
    void aFullDiskIsNamedAndTheJournalResumes() throws IOException, InterruptedException {
        // Writes fail past 40 KB, which is a few evaluations into the journal.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 80 && exec \"$@\"", "sh"));
        command.addAll(Machine.command(dir, "optimize --set search.evaluations=24 --out", out, study));
        try (Machine full = new Machine(command)) {
            assertThat(full.await("error:")).contains("cannot write", "study.journal", "File too large");
            assertThat(full.exitCode()).isOne();
            assertThat(full.said()).doesNotContain("\tat ");
        }

        Cli resumed = optimize("--set search.evaluations=24");
        assertThat(resumed.err()).contains("Resuming with");
        assertThat(untimed(resumed)).isEqualTo(untimed(flagfall("optimize --json --set search.evaluations=24", study)));
    }

    @Test
    void afterAKillTheSameCommandEndsTheSame() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Machine.command(dir, "optimize --json --set search.evaluations=24 --out", out, study))
                .start();
        try {
            assertThat(process.errorReader()
                            .lines()
                            .filter(line -> line.startsWith("Evaluations"))
                            .findFirst())
                    .get()
                    .asString()
                    .contains("1 of 24, about");
            // Its result is more than a pipe holds, so it cannot end before it is killed.
            assertThat(optimize("--set search.evaluations=24").refusal())
                    .contains("in use by another flagfall process");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(Path.of(flagfall("report", out).ok().out().strip()))
                .content()
                .contains("passengerCost");

        Cli resumed = optimize("--set search.evaluations=24 --threads 3");
        assertThat(resumed.err()).contains("Resuming with");
        assertThat(untimed(resumed))
                .isEqualTo(untimed(flagfall("optimize --json --threads 1 --set search.evaluations=24", study)));
    }

    @Test
    void anotherStudyOrCommandIsRefusedAndOverwritesNothing() throws IOException {
        optimize("").ok();
        Map<String, String> before = files();

        assertThat(optimize("--seed 2").refusal()).contains("different study: scenario.run.seed is 1 there and 2 here");
        assertThat(optimize("--set variables.fleets.cab.size.to=61").refusal())
                .contains("variables.fleets.cab.size.to is 60 there");
        assertThat(flagfall("run", town, "--out", out).refusal()).contains("holds the results of a study");
        assertThat(files()).isEqualTo(before);
        assertThat(optimize("--set search.evaluations=9").json().get("evaluations"))
                .hasSize(9);
    }

    @Test
    void itSaysWhenNothingIsFeasible() throws IOException {
        Cli run = flagfall("optimize --set constraints.served.atLeast=1e6", study, "--out", out)
                .ok();

        assertThat(run.out()).contains("Nothing was feasible");
        assertThat(files()).containsKey("report.html").doesNotContainKey("recommended.yaml");
    }

    @Test
    void usersTextInCsvIsNoFormula() throws IOException {
        flagfall("sweep --vary currency==1+1,@a", town, "--out", out).ok();

        assertThat(files().get("sweep.csv")).contains("'=1+1", "'@a");
    }

    /** The journal holds 3 of 6 evaluations, as the first release wrote them. */
    @Test
    void aJournalOfVersionOneGoesOn() throws IOException {
        Files.createDirectories(out);
        try (InputStream frozen = getClass().getResourceAsStream("study-version-1.journal")) {
            Files.copy(frozen, out.resolve("study.journal"));
        }
        Cli resumed = optimize("--set search.evaluations=6");

        assertThat(resumed.err()).contains("Resuming with 3 of 6").doesNotContain("damaged");
        assertThat(resumed.json().at("/recommended/feasible").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hangzhou-regulation", "hangzhou-welfare", "hangzhou-steady-regulation"})
    void aBuiltInStudyIsShownAsAValidFile(String name) throws IOException {
        Path shown = Files.writeString(
                dir.resolve("shown.yaml"), flagfall("show", name).ok().out());

        assertThat(flagfall("check --json", shown).json().get("variables")).hasSize(4);
        assertThat(flagfall("show", shown).ok().out()).isEqualTo(Files.readString(shown));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare hangzhou                                         | a second scenario, or --vs
            compare --vs run.seed=2                                  | must be the same on both sides
            compare --vs fleets.taxi.size=-1                         | --vs: fleets.taxi.size
            sweep --vary fleets.taxi.size=1:9                        | FROM:TO:STEP
            sweep --vary fleets.taxi.size=0:99999:1                  | at most 4 keys and 10000 points
            sweep --vary run.step=1m,1h                              | must not be longer than run.duration
            sweep --vary demand.scale=1 --vary Demand.scale=2        | is given twice
            sweep hangzhou-welfare --vary fleets.rideHail.size=1,2   | is a variable of the study
            optimize hangzhou                                        | is not a study
            optimize hangzhou-regulaton                              | did you mean hangzhou-regulation?
            run hangzhou-regulation                                  | give it to flagfall optimize
            report src                                               | holds no result
            """)
    void aMistakeIsRefusedBeforeAnyWork(String words, String message) {
        assertThat(flagfall(words).refusal()).contains(message);
    }
}
