package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.flagfall.config.InputException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueSpellingTest {
    private static Scenario with(String... assignments) {
        return Settings.load("hangzhou").with("--set", List.of(assignments)).bind();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30m|1800000",
                "1h30m|5400000",
                "1h 30 min|5400000",
                "90min|5400000",
                "1.5h|5400000",
                "1,5 H|5400000",
                "500ms|500",
                "7d|604800000",
                "0|0"
            })
    void durationsTakeAnyUnit(String text, long millis) {
        assertThat(with("run.warmUp=" + text).run().warmUp()).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.1km|1100", "2,5 km|2500", "0,125km|125", "1mi|1609.344", "1e3m|1000", "0|0"})
    void distancesAreExactInMeters(String text, double meters) {
        assertThat(with("dispatch.radius=" + text).dispatch().radius()).isEqualTo(meters);
    }

    @ParameterizedTest
    @CsvSource({"36km/h,10", "8 m/s,8", "25mph,11.176"})
    void speedsAreInMetersASecond(String text, double speed) {
        assertThat(with("transit.speed=" + text).transit().speed()).isEqualTo(speed);
    }

    @Test
    void numbersFlagsAndChoicesAreReadAsPeopleWriteThem() {
        Scenario scenario = with(
                "fleets.taxi.size=1e3",
                "FLEETS.RIDEHAIL.SIZE=1400.0",
                "fleets.taxi.driverShare=57 %",
                "passengers.giveUp=Off",
                "equilibrium.logsum=SOFTMIN",
                "run.seed=9223372036854775807");

        assertThat(scenario.fleets()).containsOnlyKeys("rideHail", "taxi");
        assertThat(scenario.fleets().values()).extracting(Fleet::size).containsExactly(1400, 1000);
        assertThat(scenario.fleets().get("taxi").driverShare()).isEqualTo(0.57);
        assertThat(scenario.passengers().giveUp()).isFalse();
        assertThat(scenario.equilibrium().logsum()).isEqualTo(Equilibrium.Logsum.SOFT_MIN);
        assertThat(scenario.run().seed()).isEqualTo(Long.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-03-10 07:25",
                "2016-03-10T07:25:00",
                "2016-03-10 7:25",
                "2016/3/10 07:25",
                "10.03.2016 07:25",
                "10 Mar 2016, 7:25"
            })
    void timesMayHaveAnySpellingWithOneMeaning(String text) {
        Scenario scenario = with("city.network=n", "demand.trips=t", "demand.from=" + text);

        assertThat(scenario.demand().from()).isEqualTo(LocalDateTime.of(2016, 3, 10, 7, 25));
        assertThatThrownBy(() -> with("demand.from=3/10/2016 07:25"))
                .hasMessageContaining("either the day or the month");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run.duration=30 | a duration with its unit
            run.duration=1h30 | a duration with its unit
            run.duration=-5m | from 1s to 100000d
            run.warmUp=0.1ms | whole number of milliseconds
            run.seed=9223372036854775808 | to 9223372036854775807
            run.accounting=papre | did you mean paper?
            dispatch.radius=2.5 | a distance with its unit
            transit.speed=30km | a speed with its unit
            fleets.taxi.size=1,400 | write 1400 or 1.400
            fleets.taxi.size=1.5 | a whole number
            fleets.taxi.size=1e999999999 | a whole number
            fleets.taxi.driverShare=90 | did you mean 90%?
            fleets.taxi.fare.perKm=NaN | expected a number
            fleets.taxi.fare.perKm=Infinity | expected a number
            fleets.taxi.fare.perKm=-1 | from 0 to 1e9
            fleets.taxi.fare.perKm=1e10 | from 0 to 1e9
            fleets.taxi.streetHail=maybe | true or false
            fleets.9lives.size=1 | a letter and then
            fleets.taxi.perKm=1 | did you mean fleets.taxi.fare.perKm or fleets.taxi.wage.perKm or fleets.taxi.cost.perKm?
            fleet.taxi.size=1 | did you mean fleets.taxi.size?
            run.patience=1m | did you mean passengers.patience?
            run.step.size=1 | run.step takes a value
            run=5 | a section with the keys duration, endless
            extends=hangzhou | top level of a file
            run.seed | expected KEY=VALUE
            """)
    void eachMistakeIsReportedOnceWithWhatWasExpected(String assignment, String message) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> with(assignment));

        assertThat(refusal.problems()).hasSize(1);
        assertThat(refusal).hasMessageStartingWith("--set: ").hasMessageContaining(message);
    }

    @Test
    void messagesNeverEchoControlCharactersOrLongText() {
        InputException refusal = catchThrowableOfType(
                InputException.class,
                () -> with("currency=a\033[2J" + "x".repeat(5000), "\033" + "y".repeat(5000) + "=1"));

        assertThat(refusal.problems()).hasSize(2);
        assertThat(refusal.getMessage()).doesNotContain("\033").hasSizeLessThan(500);
    }

    @Test
    void onlyNearWordsAreSuggested() {
        assertThat(Spelling.closest("NAEREST", List.of("optimal", "nearest"))).contains("nearest");
        assertThat(Spelling.closest("greedy", List.of("optimal", "nearest"))).isEmpty();
    }
}
