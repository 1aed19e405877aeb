package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    @TempDir
    Path folder;

    private Settings load(String text) throws IOException {
        return Settings.load(write("mine.yaml", text));
    }

    private String write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static List<String> places(Settings settings) {
        return catchThrowableOfType(InputException.class, settings::bind).problems().stream()
                .map(problem -> Path.of(problem.source()).getFileName() + ":" + problem.line() + " " + problem.key())
                .toList();
    }

    @Test
    void pathsAreRelativeToTheFileThatGivesThem() throws IOException {
        write("bases/city.yaml", "extends: hangzhou\ncity.network: roads.json");

        Settings settings = load("Extends: bases/city.yaml\ndemand: {trips: trips.csv}");

        assertThat(settings.name()).isEqualTo("mine");
        assertThat(settings.bind().city().network()).isEqualTo(folder.resolve("bases/roads.json"));
        assertThat(settings.bind().demand().trips()).isEqualTo(folder.resolve("trips.csv"));
    }

    @Test
    void readsTextAsItIsCopiedFromAPageOrEditedByHand() throws IOException {
        Scenario plain = load("extends: hangzhou\nrun:\n  seed: 4").bind();

        assertThat(load("```yaml\nextends:\u00A0hangzhou\nrun:\n\u00A0\u00A0seed: 4\n```\n")
                        .bind())
                .isEqualTo(plain);
        assertThat(load("// mine\n{\"extends\": \" hangzhou\", /* a, b */ \"run\": {\"seed\": 4,},}")
                        .bind())
                .isEqualTo(plain);
    }

    @Test
    void allMistakesComeInOrderOfFileAndLine() throws IOException {
        write("base.yaml", "extends: hangzhou\n\n\nrun.step: fast");
        Settings settings = load("""
                extends: base.yaml
                fleets.rideHail.appShare: 0.5
                run:
                  seed: [1, 2]
                  duraton: 1h
                  warmUp: 1h
                RUN.warmup: 2h
                transit: 5
                currency: {a: b}
                """).with("--set", List.of("dispatch.radius=far"));

        assertThat(places(settings))
                .containsExactly(
                        "base.yaml:4 run.step",
                        "mine.yaml:2 fleets.rideHail.appShare",
                        "mine.yaml:4 run.seed",
                        "mine.yaml:5 run.duraton",
                        "mine.yaml:7 run.warmUp",
                        "mine.yaml:8 transit",
                        "mine.yaml:9 currency",
                        "--set:0 dispatch.radius");
    }

    @Test
    void aSectionGivenTwiceIsAMistake() throws IOException {
        assertThat(places(load("run: {seed: 1}\nrun: {step: 1m}"))).containsExactly("mine.yaml:2 run");
    }

    @Test
    void theCallersFindingsGetTheLineOfTheirKey() throws IOException {
        Settings settings = load("run.seed: 1\ndispatch.matching: best\nrun.step: 0s");

        InputException refusal = catchThrowableOfType(
                InputException.class,
                () -> settings.bind(scenario ->
                        Map.of("dispatch.matching", "no " + scenario.dispatch().matching())));

        assertThat(refusal.problems()).extracting(Problem::line).containsExactly(2, 3);
        assertThat(refusal).hasMessageContaining("mine.yaml:2: dispatch.matching: no best");
    }

    @Test
    void jsonIsRecognizedByContentAndMayHoldTabs() throws IOException {
        assertThat(load("{\n\t\"run\": {\"seed\": 7},\n\t\"currency\": \"a\\/b\"\n}")
                        .bind()
                        .currency())
                .isEqualTo("a/b");
        assertThat(places(load("{\n\t\"run\": {\n\t\t\"sed\": 7}}"))).containsExactly("mine.yaml:3 run.sed");
        assertThat(load("{run: {seed: 7}}").bind().run().seed()).isEqualTo(7);
    }

    @Test
    void nullUnsetsWhileAnEmptySectionChangesNothing() throws IOException {
        Scenario scenario = load("""
                extends: hangzhou
                run:
                  # duration: 2h
                transit: null
                currency: ~
                fleets: {rideHail: null}
                """).bind();

        assertThat(scenario.run().duration()).isEqualTo(Duration.ofMinutes(30));
        assertThat(scenario.transit().fare().perKm()).isZero();
        assertThat(scenario.currency()).isEqualTo("money");
        assertThat(scenario.fleets()).containsOnlyKeys("taxi");
    }

    @Test
    void aMootKeyIsDroppedIfInheritedAndRefusedOtherwise() throws IOException {
        String records = "extends: hangzhou\ncity.network: n\ndemand.trips: t\n";

        assertThat(load(records).bind().demand().perMinute()).isEqualTo(100);
        assertThat(places(load(records + "demand.perMinute: 5"))).containsExactly("mine.yaml:4 demand.perMinute");
        assertThat(places(load("demand.resample: true"))).containsExactly("mine.yaml:1 demand.resample");
        Scenario synthetic = load(records + "demand.resample: true")
                .with("--set", List.of("demand.trips="))
                .bind();
        assertThat(synthetic.demand().resample()).isFalse();
        assertThat(synthetic.demand().perMinute()).isEqualTo(500);
    }

    @Test
    void laterObservationsReplaceEarlierOnesAndKeepTheirDots() throws IOException {
        Scenario scenario = load("""
                extends: hangzhou
                fleets.taxi.size: 5
                observed:
                  source: Meters
                  kpis: {driverProfit: {myCabs: -3}, answerTime.p90: 2}
                """).bind();

        assertThat(scenario.observed())
                .isEqualTo(new Observed("Meters", Map.of("driverProfit.myCabs", -3.0, "answerTime.p90", 2.0)));
    }

    @Test
    void anEmptyFileIsAMistake() throws IOException {
        assertThatThrownBy(load("# nothing")::bind).hasMessageContaining("found nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extends: mine.yaml | :1: extends: goes in a circle
            extends: hangzou | did you mean hangzhou?
            extends: mine | did you mean mine.yaml?
            extends: [a, b] | one built-in name or path
            extends: . | is a directory
            formatVersion: 2 | needs a newer flagfall
            run: {seed: 1 | :1: cannot be read as YAML
            run:\\n\\tseed: 1 | :2: cannot be read as YAML: indent with spaces
            a: 1\\n---\\nb: 2 | single document
            a: "\\UFFFFFFFF" | cannot be read as YAML
            a: !!java.io.File x | cannot be read as YAML
            a: &a {b: *a} | more than 20 levels
            {"run": 1,\\n,} | :2: cannot be read as JSON
            {"run": 1} {} | more text after
            """)
    void anUnreadableFileIsRefusedOnLoading(String text, String message) {
        assertThatThrownBy(() -> load(text.replace("\\n", "\n").replace("\\t", "\t")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBinaryFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> load("a: 1\nb: \0"))
                .hasMessageContaining(":2: ")
                .hasMessageContaining("U+0000");
    }

    @Test
    @Timeout(20)
    void hugeDeepAndExplodingFilesAreRefused() throws IOException {
        StringBuilder doubling = new StringBuilder("k0: &k0 {a: 1}\n");
        for (int i = 1; i <= 16; i++) {
            doubling.append("k%d: &k%d {a: *k%d, b: *k%d}\n".formatted(i, i, i - 1, i - 1));
            write(i + ".yaml", "extends: " + (i + 1) + ".yaml");
        }

        assertThatThrownBy(() -> load(doubling.toString())).hasMessageContaining("more than 5000 keys");
        assertThatThrownBy(() -> load("extends: 1.yaml")).hasMessageContaining("more than 16 files");
        assertThatThrownBy(() -> load("#".repeat(250_001))).hasMessageContaining("250000 characters");
        assertThatThrownBy(() -> load("[".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("20");
        assertThatThrownBy(() -> load("{\"a\":".repeat(10_000))).hasMessageContaining("more than 20 levels");
    }
}
