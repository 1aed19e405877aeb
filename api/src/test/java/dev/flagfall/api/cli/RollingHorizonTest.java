package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollingHorizonTest {
    @TempDir
    Path dir;

    private Path town;
    private Path study;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        town = Files.writeString(dir.resolve("town.yaml"), """
                run: {startTime: 7h, duration: 25m, warmUp: 5m, step: 1m, replications: 3}
                city: {grid: {size: 6}}
                demand: {perMinute: 6}
                fleets: {cab: {size: 40, fare: {perKm: 2}, driverShare: 0.8, cruising: park}}
                dispatch: {radius: 100m, interval: 1m}
                traffic: {zones: 2}
                """);
        study = Files.writeString(dir.resolve("day.yaml"), """
                scenario: town.yaml
                variables:
                  zones.*.radius: {from: 100m, to: 3km}
                  zones.*.interval: [1m, 2m]
                  zones.z2.interval: [1m, 5m]
                objectives: {platformProfit: max}
                horizon: {period: 10m, lookAhead: 15m}
                search: {method: warped, evaluations: 8, initial: 6, batch: 2}
                """);
        out = dir.resolve("out");
    }

    private JsonNode optimize(String options) throws IOException {
        return ((ObjectNode) flagfall("optimize --json " + options, study, "--out", out)
                        .json())
                .without("timing");
    }

    @Test
    void theScheduleIsWhatRunReplaysAndAKillChangesNothing() throws IOException {
        JsonNode json = optimize("--threads 2");
        JsonNode periods = json.at("/horizon/periods");
        Path schedule = out.resolve("recommended.yaml");

        assertThat(periods.findValuesAsText("clock")).containsExactly("07:05", "07:15", "07:25");
        assertThat(json.at("/evaluations/8/variables")).isEqualTo(periods.at("/0/chosen/variables"));
        assertThat(json.at("/evaluations/1/variables/zones.z1.radius"))
                .isEqualTo(json.at("/evaluations/1/variables/zones.z2.radius"));
        assertThat(json.at("/recommended/variables/changes.15m.zones.z2.radius"))
                .isEqualTo(periods.at("/1/chosen/variables/zones.z2.radius"));
        assertThat(flagfall("run --json", schedule).json().get("kpis")).isEqualTo(json.at("/recommended/kpis"));
        assertThat(flagfall("compare --json", schedule, town)
                        .json()
                        .at("/differences/platformProfit/mean")
                        .asDouble())
                .isNegative()
                .isEqualTo(-json.at("/differences/platformProfit/mean").asDouble());
        assertThat(Files.readAllLines(out.resolve("schedule.csv"))).hasSize(4);

        Path journal = out.resolve("study.journal");
        List<String> lines = Files.readAllLines(journal);
        Files.writeString(
                journal,
                String.join("\n", lines.subList(0, 17)) + "\n" + lines.get(17).substring(0, 40));
        flagfall("report", out).ok();
        assertThat(Files.readString(out.resolve("report.html"))).contains("\"status\":\"partial\"");
        assertThat(optimize("--threads 1")).isEqualTo(json);
        assertThat(flagfall("optimize --set search.evaluations=9", study, "--out", out)
                        .refusal())
                .contains("search.evaluations is 8 there and 9 here");
    }

    @Test
    void withForesightTheChosenLookAheadsAddUpToTheFirstReplication() throws IOException {
        JsonNode json = optimize("--set horizon.foresight=true --set horizon.lookAhead=10m --set search.method=spsa");
        double expected = 0;
        for (JsonNode chosen : json.get("front")) {
            expected += chosen.at("/kpis/platformProfit/mean").asDouble();
        }

        assertThat(flagfall("run --json --seed 1 --replications 1", out.resolve("recommended.yaml"))
                        .json()
                        .at("/kpis/platformProfit/mean")
                        .asDouble())
                .isPositive()
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void whereNothingIsFeasibleTheSettingsStay() throws IOException {
        JsonNode json =
                optimize("--set constraints.served.atLeast=1000 --set search.evaluations=2 --set search.start=today");

        assertThat(json.at("/evaluations/0/variables/zones.z2.radius").asText()).isEqualTo("100m");
        assertThat(json.get("recommended").isNull()).isTrue();
        assertThat(json.get("warnings").toString()).contains("Nothing was feasible from 07:15");
    }

    @Test
    void aVariableForEveryZoneIsShownOnceAndAZonesOwnIsKept() {
        assertThat(flagfall("show", study).ok().out())
                .contains("zones.*.radius: {", "zones.z1.interval: [1m, 2m]", "zones.z2.interval: [1m, 5m]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizon.lookAhead=5m                    | at least horizon.period, which is 10m
            horizon.period=10s                      | at least run.step
            horizon.length=1h                       | expected one of horizon.period
            variables.city.grid.size=[5,6]          | cannot vary city.grid.size
            constraints.served.atLeast=today        | give numbers
            scenario.run.duration=3d                | lengthen horizon.period
            variables.zones.*.radus=[1km]           | did you mean
            """)
    void aMistakeIsNamed(String set, String message) {
        assertThat(flagfall("optimize", study, "--set", set).refusal()).contains(message);
    }
}
