package dev.flagfall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.Client;
import dev.flagfall.api.cli.Flagfall;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorTest {
    private static final Simulator SIMULATOR = new Simulator(2);
    private static final String TOWN = """
            run: {duration: 20m, warmUp: 0, replications: 3}
            city.grid.size: 5
            demand.perMinute: 5
            fleets.cab: {size: 30, fare.perKm: 2}
            """;

    @TempDir
    Path dir;

    @AfterAll
    static void close() {
        SIMULATOR.close();
    }

    private String town() throws IOException {
        return Files.writeString(dir.resolve("town.yaml"), TOWN).toString();
    }

    @Test
    void aRunGivesWhatTheCommandLineDoes() throws IOException {
        StringWriter out = new StringWriter();
        Flagfall.execute(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "run",
                town(),
                "--json",
                "--set",
                "fleets.cab.size=9");
        JsonNode printed = Client.parse(out.toString());
        JsonNode wait = printed.at("/kpis/waitTime");

        Result result = SIMULATOR.run(Scenario.load(town()).with("fleets.cab.size", 9));

        assertThat(result.kpis().get("waitTime"))
                .isEqualTo(new Kpi(wait.get("mean").asDouble(), wait.get("ci95").asDouble(), "min"));
        assertThat(Client.parse(result.json())).isEqualTo(((ObjectNode) printed).without("timing"));
    }

    @Test
    void aStudyRecommendsThePolicyThatItsFolderRepeats() throws IOException {
        Path file = Files.writeString(dir.resolve("study.yaml"), """
                variables: {fleets.cab.size: [2, 60]}
                objectives: {waitTime: min}
                """);

        StudyResult result =
                SIMULATOR.optimize(Study.load(file.toString()).with("scenario", town()), dir.resolve("out"));

        Result best = result.recommended().orElseThrow();
        assertThat(result.evaluations()).hasSize(2);
        assertThat(best.variables())
                .isEqualTo(result.front().get(0).variables())
                .containsEntry("fleets.cab.size", "60");
        assertThat(SIMULATOR
                        .run(Scenario.load(dir.resolve("out/recommended.yaml").toString()))
                        .kpis())
                .isEqualTo(best.kpis());
    }

    @Test
    void aMistakeIsNamedByItsKey() {
        assertThatThrownBy(() -> SIMULATOR.run(Scenario.load("hangzhou").with("dispatch.matching", "neerest")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("dispatch.matching", "nearest");
        assertThatThrownBy(() -> Study.load("no-such-study")).isInstanceOf(BadInputException.class);
    }
}
