package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeTest {
    private static final Scenario HANGZHOU = Settings.load("hangzhou-steady").bind();

    @TempDir
    Path folder;

    private Settings load(String yaml) throws IOException {
        return Settings.load(Files.writeString(folder.resolve("a.yaml"), "extends: hangzhou-steady\n" + yaml)
                .toString());
    }

    @Test
    void filesAndOptionsScheduleChangesInOrderOfTime() throws IOException {
        Scenario scenario = load("""
                changes:
                  10h: {dispatch: {radius: 1mi}}
                  1.5h:
                    Fleets.RideHail.driverShare: 85%
                  3h: {demand.scale: 2}
                """)
                .with("--set", List.of("changes.90m.demand.perMinute=9", "changes.3h=null"))
                .bind();

        assertThat(scenario.changes())
                .extracting(Change::at, Change::texts)
                .containsExactly(
                        tuple(
                                Duration.ofMinutes(90),
                                Map.of("demand.perMinute", "9", "fleets.RideHail.driverShare", "0.85")),
                        tuple(Duration.ofHours(10), Map.of("dispatch.radius", "1.609344km")));
        assertThat(scenario.changes().get(0).applyTo(HANGZHOU))
                .isEqualTo(load("demand.perMinute: 9\nfleets.rideHail.driverShare: 0.85")
                        .bind());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            changes: {2h: {city.grid.size: 3}}        | a.yaml:2: changes.2h.city.grid.size: cannot change during a run
            changes: {2h: {changes.3h.demand.scale: 3}} | cannot change during a run
            changes: {2h: {fleets.taxy.size: 3}}      | no such fleet; did you mean fleets.taxi.size
            changes: {2h: {dispatch.interval: null}}  | needs a value
            changes: {2: {demand.scale: 3}}           | a duration with its unit
            changes: [{at: 2h}]                       | a key for each time
            demand.profile: [1, 2, 3, 4, 5, 6, 7]     | found 7
            demand.profile: [1, -2]                   | -2
            demand.profile: []                        | a list of numbers
            """)
    void aFileIsToldWhatIsWrong(String yaml, String message) {
        assertThatThrownBy(() -> load(yaml).bind())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongProfileIsReadAndIsNotTakenForATable() throws IOException {
        Settings settings = load("demand.profile: [\n" + "  0.5, 1,\n".repeat(48) + " ]");

        assertThat(settings.bind().demand().profile()).hasSize(96).startsWith(0.5, 1.0);
        assertThat(FileKind.of(folder.resolve("a.yaml"))).isEqualTo(FileKind.SCENARIO);
    }

    @Test
    void aLaterDurationEndsAnEndlessRunAndAChangeBeyondItGetsAWarning() {
        Settings live = Settings.load("hangzhou-live").with("--set", List.of("changes.5h.demand.scale=2"));
        Settings finite = live.with("--set", List.of("run.duration=10m"));

        assertThat(live.bind().run().endless()).isTrue();
        assertThat(live.warnings()).isEmpty();
        assertThat(finite.bind().run().endless()).isFalse();
        assertThat(finite.warnings()).singleElement().asString().contains("after the end");
    }

    @Test
    void aLiveChangeIsRefusedByTheNameOfEachBadKey() {
        Map<String, String> set = Map.of("run.step", "5s", "fleets.taxi.sise", "3", "demand.scale", "-1");

        assertThatThrownBy(() -> Change.parse(HANGZHOU, Duration.ofHours(1), set))
                .hasMessageContainingAll(
                        "set: run.step: cannot change", "did you mean fleets.taxi.size?", "set: demand.scale: expected")
                .hasMessageNotContaining("changes.");
    }

    @Test
    void theLastValueAtOneTimeWinsAndTheNumberOfValuesIsLimited() {
        Scenario scenario = HANGZHOU;
        for (int i = 0; i < 2 * Change.MAX_VALUES; i++) {
            scenario = Change.parse(scenario, Duration.ofMinutes(i / 2), Map.of("fleets.TAXI.size", "" + i))
                    .addTo(scenario);
        }
        Scenario full = scenario;

        assertThat(full.changes().get(0).texts()).containsExactly(Map.entry("fleets.taxi.size", "1"));
        assertThatThrownBy(() -> Change.parse(full, Duration.ofDays(1), Map.of("demand.scale", "2")))
                .hasMessageContaining("at most 1000");
    }

    @Test
    void everyLeverTakesTheValueThatItShows() {
        assertThat(Levers.of(HANGZHOU))
                .hasSize(19)
                .allSatisfy(lever -> assertThat(
                                Levers.of(Change.parse(HANGZHOU, Duration.ZERO, Map.of(lever.key(), lever.value()))
                                        .applyTo(HANGZHOU)))
                        .isEqualTo(Levers.of(HANGZHOU)));
    }
}
