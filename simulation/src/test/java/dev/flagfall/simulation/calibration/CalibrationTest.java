package dev.flagfall.simulation.calibration;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Networks;
import dev.flagfall.simulation.Records;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.routing.Router;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    /** Six trips a minute from 08:00 to 10:00. On average they are 3 links long, and take twice the free-flow time. */
    private static Records morning() {
        Records records = new Records();
        for (int trip = 0; trip < 720; trip++) {
            int links = 2 + trip % 3;
            double minutes = 2 * links + (trip % 2 == 0 ? 1 : -1);
            records.trip(8 * 3600 + 10L * trip, 0, links, 60 * minutes, 2.5 + 1.5 * 0.5 * links + 0.25 * minutes);
        }
        return records;
    }

    private static Map<String, String> derive(Records records, String... keys) {
        Settings settings = Settings.empty()
                .with("test", List.of("city.network=ring.json", "demand.trips=trips.csv", "fleets.taxi.driverShare=1"))
                .with("test", List.of(keys));
        Scenario scenario = settings.bind();
        Router router = Router.of(Networks.ring(10), scenario.traffic().routing(), 64);
        return new Calibration(scenario, settings::has, records.table(), router)
                .derived().stream().collect(toMap(Derived::key, Derived::value));
    }

    @Test
    void recoversThePeriodSpeedFareAndFleetThatMadeTheRecords() {
        assertThat(derive(morning()))
                .containsOnly(
                        entry("demand.from", "1970-01-01 08:00"),
                        entry("run.startTime", "8h"),
                        entry("run.warmUp", "30m"),
                        entry("run.duration", "1h30m"),
                        entry("traffic.speedFactor", "0.5"),
                        // 6 trips a minute of 6 minutes each occupy 36 vehicles, which are 60% of all.
                        entry("fleets.taxi.size", "60"),
                        entry("transit.speed", "7.5km/h"),
                        // The average fare of 6.25 saves 10 minutes of waiting and 6 of riding.
                        entry("passengers.valueOfTimePerMinute", "0.391"),
                        entry("fleets.taxi.fare.base", "2.5"),
                        entry("fleets.taxi.fare.perKm", "1.5"),
                        entry("fleets.taxi.fare.perMinute", "0.25"));
    }

    @Test
    void aStrayDateDoesNotStretchTheRun() {
        assertThat(derive(morning().trip(-300_000_000, 0, 1).trip(900_000_000, 0, 1)))
                .isEqualTo(derive(morning()));
    }

    @Test
    void leavesWhatTheUserSetAndScalesTheFleetOnlyWithDemand() {
        assertThat(derive(morning(), "traffic.speedFactor=1", "demand.scale=10", "run.warmUp=1h"))
                .doesNotContainKeys("traffic.speedFactor", "run.warmUp")
                .containsEntry("run.duration", "1h")
                .containsEntry("fleets.taxi.size", "600");
    }

    @Test
    void assumesFreeFlowAndAFareWhereTheRecordsHaveNeither() {
        assertThat(derive(new Records().trip(0, 0, 1).trip(500, 0, 1)))
                .containsEntry("traffic.speedFactor", "1")
                .containsEntry("fleets.taxi.fare.perKm", "2");
    }

    @Test
    void refusesAWindowWithoutTripsAndSaysWhereTheyAre() {
        assertThatThrownBy(() -> derive(morning(), "demand.from=1970-02-01 08:00"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1970-01-01 08:00 to 1970-01-01 10:00");
    }
}
