package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Results as release 0.1.0 stored them. Users hold such files, so if a test here fails, mend the program rather than
 * writing the files again. {@code PoliciesTest} opens a study journal of version 1, and {@code RecoveryTest} a live one.
 */
class StoredResultsTest {
    /** The passenger's cost in town.yaml, and with half its cabs. */
    private static final double COST = 3.4164010882352938;

    private static final double COST_WITH_FOUR = 4.597160330882353;

    @TempDir
    Path dir;

    @BeforeEach
    void copy() throws IOException, URISyntaxException {
        Path stored = Path.of(getClass().getResource("stored").toURI());
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, dir.resolve(stored.relativize(file)));
            }
        }
    }

    /** The data in the report that is made from a stored folder. */
    private JsonNode reportOf(String folder) throws IOException {
        flagfall("report", dir.resolve(folder)).ok();
        String page = Files.readString(dir.resolve(folder).resolve("report.html"));
        String opening = "type=\"application/json\">";
        return new ObjectMapper().readTree(page.substring(page.indexOf(opening) + opening.length()));
    }

    private static double cost(JsonNode point) {
        return point.at("/kpis/passengerCost/mean").asDouble();
    }

    private JsonNode run(String scenario) throws IOException {
        return flagfall("run --json", dir.resolve(scenario)).json();
    }

    @Test
    void aRunIsReportedAndItsScenarioRepeatsIt() throws IOException {
        JsonNode report = reportOf("run");

        assertThat(cost(report.get("result"))).isEqualTo(COST);
        assertThat(report.at("/series/series")).isNotEmpty();
        assertThat(cost(run("run/scenario.yaml"))).isEqualTo(COST);
    }

    @Test
    void aComparisonIsReportedAndItsScenarioRepeatsIt() throws IOException {
        JsonNode comparison = reportOf("comparison").get("result");

        assertThat(cost(comparison.get("a"))).isEqualTo(COST);
        assertThat(cost(comparison.get("b"))).isEqualTo(COST_WITH_FOUR);
        assertThat(cost(run("comparison/scenario-b.yaml"))).isEqualTo(COST_WITH_FOUR);
    }

    @Test
    void aSweepIsReportedFromItsJournal() throws IOException {
        assertThat(reportOf("sweep").at("/result/points"))
                .extracting(StoredResultsTest::cost)
                .containsExactly(COST_WITH_FOUR, COST);
    }

    @Test
    void aStudyJournalOfVersionTwoIsReportedAndGoesOn() throws IOException {
        assertThat(reportOf("study").at("/result/status").asText()).isEqualTo("finished");

        Cli resumed = flagfall(
                "optimize --json --set search.evaluations=3", dir.resolve("cap.yaml"), "--out", dir.resolve("study"));

        assertThat(resumed.err()).contains("Resuming with 2 of 3").doesNotContain("damaged");
        assertThat(resumed.json().get("evaluations")).hasSize(3);
        assertThat(cost(resumed.json().at("/evaluations/0"))).isEqualTo(3.288459911764706);
    }

    @Test
    void aLargeStudyIsReportedFromItsFirstTwoGenerations() throws IOException {
        JsonNode study = reportOf("large-study").get("result");

        assertThat(study.get("status").asText()).isEqualTo("partial");
        assertThat(study.get("evaluated").asInt()).isEqualTo(2 * 8);
    }

    @Test
    void aCalibratedScenarioRunsAsItDid() throws IOException {
        assertThat(cost(run("calibrated.yaml"))).isEqualTo(8.603930434094217);
    }
}
