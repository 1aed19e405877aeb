package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    private static final String SMALL = "run --replications 2 --set run.duration=4m";

    @TempDir
    Path dir;

    @Test
    void showsThePapersValuesUntilThePolicyChanges() {
        assertThat(flagfall("run --replications 2").ok().out())
                .containsPattern("platformProfit +6,\\d+ +[\\d,]+ +CNY +6,516")
                .contains("Table 3");
        assertThat(flagfall("run --replications 2 --set fleets.rideHail.size=835")
                        .ok()
                        .out())
                .doesNotContain("6,516", "Table 3");
    }

    @Test
    void jsonHasTheFixedNamesAndWarningsGoToStandardError() throws IOException {
        Cli run = flagfall("run --replications 3 --seed 5 --json");
        JsonNode json = run.json();

        assertThat(json.get("scenario").asText()).isEqualTo("hangzhou");
        assertThat(json.get("seed").asInt()).isEqualTo(5);
        assertThat(json.get("replications").asInt()).isEqualTo(3);
        assertThat(json.get("kpis").fieldNames())
                .toIterable()
                .contains(
                        "passengerCost",
                        "driverProfit.taxi",
                        "totalPassengerCost",
                        "totalDriverProfit.rideHail",
                        "platformProfit",
                        "utilization",
                        "requests",
                        "served",
                        "abandoned",
                        "unresolved",
                        "answerTime",
                        "pickupTime");
        assertThat(json.at("/kpis/passengerCost/unit").asText()).isEqualTo("CNY");
        assertThat(json.at("/timing/simulations").asInt()).isGreaterThan(3);
        assertThat(run.err()).contains("warning: " + json.at("/warnings/0").asText(), "drift");
    }

    @Test
    void onlyTheSeedChangesTheOutput() {
        String inline = flagfall(SMALL + " --threads 1").ok().out();

        assertThat(flagfall(SMALL + " --threads 3 --engine actors").ok().out()).isEqualTo(inline);
        assertThat(flagfall(SMALL + " --seed 2").ok().out().replace("seed 2", "seed 1"))
                .isNotEqualTo(inline);
    }

    @Test
    void anUndefinedKpiIsNullInJsonAndNamedSoInTheTable() throws IOException {
        assertThat(flagfall(SMALL + " --set demand.perMinute=0 --json")
                        .json()
                        .at("/kpis/passengerCost/mean")
                        .isNull())
                .isTrue();
        assertThat(flagfall(SMALL + " --set demand.perMinute=0").ok().out()).containsPattern("passengerCost +n/a");
    }

    @Test
    void warnsWherePassengerCostWouldMislead() {
        String fewCars = "run --replications 1 --set fleets.rideHail.size=50 --set fleets.taxi.size=50";

        assertThat(flagfall(fewCars).ok().err())
                .contains("still waiting when the window closed")
                .doesNotContain("Giving up");
        assertThat(flagfall(fewCars + " --set passengers.valueOfTimePerMinute=0")
                        .ok()
                        .err())
                .contains("Giving up costs");
    }

    @Test
    void warnsOfAnEquilibriumThatWasNotReached() {
        Cli run = flagfall(SMALL + " --set equilibrium.maxRounds=1 --set demand.hailShare=0.9")
                .ok();

        assertThat(run.out()).contains("NOT at equilibrium");
        assertThat(run.err()).contains("did not converge", "demand.hailShare");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run hangzou                           | hangzhou
            run --set fleets.rideHail.sise=3      | fleets.rideHail.size
            run --set dispatch.matching=neerest   | did you mean nearest
            run --set run.seed 5                  | KEY=VALUE
            run --replications 0                  | --replications
            run --threads 0                       | --threads
            run --engine fast                     | --engine
            run --trips no-such.csv               | city.network
            check no-such.yaml                    | no-such.yaml
            rum                                   | flagfall run
            """)
    void aMistakeGetsAMessageAndExitCode2(String words, String message) {
        Cli run = flagfall(words);

        assertThat(run.refusal()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void checkReportsEveryMistakeOfEveryFile() throws IOException {
        Path first = Files.writeString(
                dir.resolve("a.yaml"), "extends: hangzhou\nrun:\n  durration: 1h\ndispatch.matching: best\n");
        Path second = Files.writeString(dir.resolve("b.json"), "{\"run\": {\"step\": 15}}");

        assertThat(flagfall("check", first, second).refusal())
                .contains("a.yaml:3", "run.duration", "a.yaml:4", "b.json:1");
    }

    @Test
    void everyListedScenarioCanBeShownAndTheCopyIsTheSame() throws IOException {
        JsonNode names = flagfall("list --json").json().get("scenarios");

        assertThat(names.fieldNames())
                .toIterable()
                .contains("hangzhou", "hangzhou-steady")
                .allSatisfy(name -> {
                    String shown = flagfall("show", name).ok().out();
                    String again = flagfall("show", Files.writeString(dir.resolve("copy.yaml"), shown))
                            .ok()
                            .out();
                    assertThat(again.replaceAll("#.*\n", "")).isEqualTo(shown.replaceAll("#.*\n", ""));
                });
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("flagfall.root"), "examples"))) {
            // The subsidy studies need data, and AssignmentRealDataTest runs them.
            return files.filter(file -> !file.toString().matches(".*-(subsidy|study)\\.yaml"))
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .toList();
        }
    }

    @Test
    void theExampleStudyRecommendsAPolicy() throws IOException {
        Path study = Path.of(System.getProperty("flagfall.root"), "examples", "fleet-cap-study.yaml");
        JsonNode result = flagfall("optimize --json --replications 1 --set search.evaluations=8", study)
                .json();

        assertThat(result.at("/recommended/kpis/waitTime/mean").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(result.at("/today/kpis/waitTime/mean").asDouble());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRuns(Path example) throws IOException {
        assertThat(flagfall("run --json --replications 1", example)
                        .json()
                        .at("/kpis/served/mean")
                        .asDouble())
                .isPositive();
    }
}
