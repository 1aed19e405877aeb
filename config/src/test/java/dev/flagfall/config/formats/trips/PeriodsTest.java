package dev.flagfall.config.formats.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.TripFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
    private static final String HEADER = "pickup_datetime,start_node,end_node\n";

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void buildOneStreet() throws IOException {
        town = new Town(folder);
    }

    /** From Monday 2024-01-01 on, each day has that many trips at 8:00 and twice as many at 17:00. */
    private static String days(int... trips) {
        StringBuilder table = new StringBuilder(HEADER);
        for (int day = 0; day < trips.length; day++) {
            String date = LocalDate.of(2024, 1, 1 + day).toString();
            table.append((date + " 08:00:01,0,1\n").repeat(trips[day]));
            table.append((date + " 17:00:00,1,0\n").repeat(2 * trips[day]));
        }
        return table.toString();
    }

    @Test
    void loadsOnlyThePeriodAndItsDaysOfTheWeek() throws IOException {
        String week = days(1, 2, 3, 4, 5, 6, 7);
        TripFile file = town.read(week, "period.from=2024-01-02 17:00", "period.until=2024-01-03 17:00");
        assertThat(file.report().summary()).isEqualTo("84 rows, 7 kept");
        assertThat(file.report().entries()).containsExactly(new ImportReport.Entry(Harvest.OUTSIDE, 77, 2, true));
        assertThat(town.read(week, "period.days=weekends").kept()).isEqualTo(3 * (6 + 7));
        assertThat(town.read(week, "period.days=tuesdays", "period.from=2024-01-02")
                        .kept())
                .isEqualTo(6);
        assertThatThrownBy(() -> town.read(week, "period.from=2025-01-01"))
                .hasMessageContaining("run from 2024-01-01 08:00:01 to 2024-01-07 17:00");
        assertThatThrownBy(() -> town.read(week, "period.from=2024-01-02", "period.until=2024-01-02"))
                .hasMessageContaining("must be later");
    }

    @Test
    void aTypicalDayHasTheMeanOfEachHourWhateverStrayDatesThereAre() throws IOException {
        String table = days(10, 20, 60) + "2008-12-31 08:00:00,0,1\n2023-12-31 23:59:00,0,1\n";
        TripFile file = town.read(table, "period.fold=typical");
        assertThat(Town.lines(file))
                .hasSize(90)
                .filteredOn(trip -> trip.startsWith("2024-01-01T08:00"))
                .hasSize(30);
        assertThat(file.report().summary()).contains("272 kept, and 3 days folded");
        assertThat(file.report().entries())
                .contains(new ImportReport.Entry("stray date, over a month from the other trips", 1, 272, false));
        assertThat(Town.lines(town.read(table, "period.fold=pooled")))
                .hasSize(272)
                .allMatch(trip -> trip.startsWith("2024-01-01"));
    }

    @Test
    void aDayThatTheRecordsCoverInPartCountsOnlyForThoseHours() throws IOException {
        TripFile file = town.read(days(10, 10, 10), "period.from=2024-01-01 12:00", "period.fold=typical");
        assertThat(Town.lines(file))
                .hasSize(30)
                .filteredOn(trip -> trip.contains("T08:00"))
                .hasSize(10);
    }

    @Test
    void spreadsRoundedTimesEvenlyOverTheirInterval() throws IOException {
        String table =
                "start_time,end_time,start_node,end_node\n" + "2024-01-01 08:00,2024-01-01 08:15,0,1\n".repeat(900);
        assertThat(town.read(table).report().toString()).contains("rounded to 15 minutes; demand.period.spread=true");
        TripTable trips = town.read(table, "period.spread=true").trips();
        long start = TripTable.secondOf(LocalDateTime.parse("2024-01-01T08:00"));
        assertThat(trips.firstFrom(start)).isZero();
        assertThat(trips.firstFrom(start + 300)).isBetween(260, 340);
        assertThat(trips.firstFrom(start + 900)).isEqualTo(900);
        assertThat(trips.rideSeconds(0)).isEqualTo(900);
        String exact = days(10);
        assertThat(Town.lines(town.read(exact, "period.spread=true"))).isEqualTo(Town.lines(town.read(exact)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-11-06T05:55:00Z,2016-11-06T06:05:00Z",
                "2016-11-06 01:55-04:00,2016-11-06 01:05-05:00",
                "2016-11-06 02:25-03:30,1478412300"
            })
    void movesInstantsToTheCitysClockAndKeepsTheirDuration(String times) throws IOException {
        String table = "start_time,end_time,start_node,end_node\n" + times + ",0,1\n2016-11-06 09:00,,0,1";
        assertThat(Town.lines(town.read(table, "format.timeZone=America/New_York")))
                .containsExactly("2016-11-06T01:55 0>1 600s NaNm NaN", "2016-11-06T09:00 0>1 NaNs NaNm NaN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2016-03-13T05:00:00Z", "2016-11-06T04:00:00Z"})
    void aDayOnWhichTheClocksChangeLosesAndDoublesNothing(String midnight) throws IOException {
        StringBuilder table = new StringBuilder("start_time,end_time,start_node,end_node\n");
        ZonedDateTime start = Instant.parse(midnight).atZone(ZoneId.of("America/New_York"));
        for (int minute = 0; minute < 240; minute++) {
            table.append(start.plusMinutes(minute).toLocalDateTime() + ","
                    + start.plusMinutes(minute + 10).toLocalDateTime() + ",0,1\n");
        }
        for (String fold : List.of("none", "typical")) {
            List<String> trips = Town.lines(town.read(table.toString(), "period.fold=" + fold));
            assertThat(trips).hasSize(240).allMatch(trip -> trip.contains(" 600s") || trip.contains(" NaNs"));
            assertThat(trips).filteredOn(trip -> trip.contains(" NaNs")).hasSize(10);
        }
    }
}
