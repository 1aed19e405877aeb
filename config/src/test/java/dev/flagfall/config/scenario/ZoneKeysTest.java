package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.InputException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneKeysTest {
    private static Settings metropolis(String... keys) {
        return Settings.load("metropolis").with("--set", List.of(keys));
    }

    @Test
    void aZoneFollowsTheCityButForItsOwnKeys() {
        Scenario city = metropolis("zones.Z3.radius=2km", "zones.z3.surplusAbove=7", "zones.z3.criticalDensity=9")
                .bind();
        Scenario zone = city.inZone("z3");

        assertThat(zone.dispatch()).isEqualTo(new Dispatch("dominantZone", 2000, Duration.ofSeconds(10), 1000));
        assertThat(zone.relocation().surplusAbove()).isEqualTo(7);
        assertThat(zone.traffic().mfd().criticalDensity()).isEqualTo(9);
        assertThat(city.inZone("z4")).isEqualTo(city);
        assertThat(Settings.parse("again", ScenarioText.yaml(city, true), Reach.ANYWHERE)
                        .bind())
                .isEqualTo(city);
    }

    @Test
    void aZoneThatTheScenarioNeverNamedHasLeversToo() {
        Scenario city = metropolis().bind();

        Scenario changed = Change.parse(city, Duration.ZERO, Map.of("zones.z2.RADIUS", "3km"))
                .applyTo(city);

        assertThat(Levers.of(changed))
                .filteredOn(lever -> lever.key().startsWith("zones."))
                .extracting(lever -> lever.key() + "=" + lever.value())
                .containsExactly("zones.z2.radius=3km", "zones.z2.interval=10s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "changes.1h.zones.z2.surplusAbove=5 | has no effect, because relocation.enabled is false",
                "changes.1h.zones.z2.criticalDensity=5 | cannot change during a run",
                "traffic.background.trips=cars.csv | need city.network",
                "fleets.rideHail.shifts=[1,1,1,1,1,1,1] | whole-minute parts of the day, found 7"
            })
    void refusesWithTheReason(String key, String reason) {
        assertThatThrownBy(() -> metropolis(key).bind())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aKeyThatWaitsForASwitchGetsAWarningUnlessTheSwitchCameLater() {
        assertThat(metropolis("relocation.surplusAbove=9").warnings())
                .singleElement()
                .asString()
                .contains("relocation.enabled is false");
        assertThat(metropolis("traffic.speed=constant").warnings()).isEmpty();
    }
}
