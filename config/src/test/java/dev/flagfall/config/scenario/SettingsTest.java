package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Settings HANGZHOU = Settings.load("hangzhou");
    private static final List<String> RECORDS = List.of("city.network=roads.json", "demand.trips=trips.csv");

    private static Settings set(String... assignments) {
        return HANGZHOU.with("--set", List.of(assignments));
    }

    @Test
    void emptySettingsAreALegalScenarioWithoutFleets() {
        assertThat(Settings.empty().name()).isEqualTo("custom");
        assertThat(Settings.empty().bind().fleets()).isEmpty();
    }

    @Test
    void theLastAssignmentWinsAndTheBaseStaysAsItWas() {
        assertThat(set("run.seed=2", "run.seed=3").bind().run().seed()).isEqualTo(3);
        assertThat(HANGZHOU.bind().run().seed()).isEqualTo(1);
    }

    @Test
    void derivedValuesFillOnlyTheGaps() {
        Settings given = Settings.empty().with("--trips", RECORDS).with("--set", List.of("fleets.taxi.size=9"));

        Settings filled = given.withDerived(Map.of("fleets.taxi.size", "2000", "fleets.taxi.fare.base", "2.5"));

        assertThat(given.has("fleets.taxi.fare")).isFalse();
        assertThat(filled.has("fleets.taxi.fare")).isTrue();
        assertThat(filled.bind().fleets().get("taxi"))
                .extracting(Fleet::size, Fleet::fare, Fleet::streetHail)
                .containsExactly(9, new Fare(2.5, 0, 0), true);
    }

    @Test
    void observationsStayUntilTheMarketChanges() {
        Settings same = set(
                "run.seed=9",
                "run.replications=2",
                "traffic.zones=4",
                "currency=yuan",
                "dispatch.radius=2500m",
                "fleets.rideHail.driverShare=90%",
                "demand.scale=1");

        assertThat(same.bind().observed().kpis()).hasSize(5);
        assertThat(same.withDerived(Map.of("traffic.speedFactor", "0.5"))
                        .bind()
                        .observed()
                        .kpis())
                .hasSize(5);
        assertThat(set("fleets.taxi.size=815").bind().observed()).isEqualTo(new Observed(null, Map.of()));
        assertThat(set("fleets.taxi=").bind().observed().kpis()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "fleets.ridehail2.size=9,rideHail",
        "fleets.taxis.size=9,taxi",
        "fleets.taxis.driverShare=1,taxi",
        "fleets.taxis=,taxi"
    })
    void aMisspelledFleetIsRefusedEvenWhereRecordsCouldCompleteIt(String assignment, String meant) {
        assertThatThrownBy(set(assignment)::bind).hasMessageEndingWith(meant + "?");
        assertThatThrownBy(set(assignment).with("--trips", RECORDS)::bind).hasMessageEndingWith(meant + "?");
    }

    @Test
    void aWholeFleetWithANearNameGetsAWarning() {
        Settings settings = set("fleets.taxi2.size=9", "fleets.taxi2.fare.base=1");

        assertThat(settings.bind().fleets().keySet()).containsExactly("rideHail", "taxi", "taxi2");
        assertThat(settings.warnings())
                .containsExactly("--set: fleets.taxi2: adds a new fleet, whose name is close to fleets.taxi");
    }

    @Test
    void aSeventeenthFleetIsRefused() {
        List<String> more =
                IntStream.range(0, 15).mapToObj(i -> "fleets.f" + i + ".size=1").toList();

        assertThatThrownBy(HANGZHOU.with("--trips", RECORDS).with("--set", more)::bind)
                .hasMessage("--set: fleets: expected at most 16 fleets, found 17");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fleets.rideHail.workModeChoice=yes | fleets.rideHail.workModeChoice: workModeChoice needs streetHail
            fleets.taxi.streetHail=no | fleets.taxi.streetHail: an appShare below 1 needs streetHail
            fleets.shuttle.size=5 | fleets.shuttle: this fleet has no fare
            passengers.valuation.lowestPerKm=6 | passengers.valuation.lowestPerKm: lowestPerKm (6) must not be above highestPerKm (5)
            demand.trips=t.csv | demand.trips: trip records need city.network
            run.duration=30s | run.duration: run.step (1m) must not be longer than run.duration (30s)
            observed.kpis.served=5 | observed.kpis: needs observed.source
            """)
    void aConflictIsBlamedOnTheLaterKey(String assignment, String message) {
        assertThatThrownBy(set(assignment)::bind).hasMessageContaining("--set: " + message);
    }

    @Test
    void aMootOptionIsRefusedWhicheverComesFirst() {
        assertThatThrownBy(set("city.grid.size=5").with("--network", RECORDS)::bind)
                .hasMessage("--set: city.grid.size: has no effect, because city.network replaces the grid");
    }
}
