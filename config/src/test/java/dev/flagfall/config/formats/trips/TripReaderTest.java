package dev.flagfall.config.formats.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.Numbers;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.scenario.Demand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TripReaderTest {
    private static final String HEADER = "pickup_datetime,dropoff_datetime,o_lon,o_lat,d_lon,d_lat,fare\n";
    private static final String ENDS = ",-74.0,40.7,-74.0,40.71,";
    private static final String ROW = "2016-03-20 07:30:00,2016-03-20 07:40:00" + ENDS + "9.5\n";

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void buildOneStreet() throws IOException {
        town = new Town(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + ROW,
                "Trips: March\r\rStart Time;End Time;Start X;Start Y;End X;End Y;Fare (€)\r;;;\r20.3.2016 7:30;20.3.2016 7:40;-74,0;40,7;-74,0;40,71;9,50 €\r",
                "FROM_LAT\tFROM_LNG\tTO_LAT\tTO_LNG\tTIMESTAMP\tTRIP_SECONDS\tFARE\r\n40.7\t-74\t40.71\t-74\t1458459000\t600\t$9.50\r\n",
                "longitude, latitude, longitude, latitude, time, date, end_time, fare, note\n-74, 40.7, -74, 40.71, 7:30:00, \"3/20/2016\", 7:40, 9.5, \"two\nlines, one cell\",,\n"
            })
    void readsTheSameTripHoweverItIsSaved(String table) throws IOException {
        TripFile file = read(table);
        TripTable trips = file.trips();
        assertThat(file.report().summary()).isEqualTo("1 row, 1 kept");
        assertThat(file.first()).isEqualTo("2016-03-20T07:30");
        assertThat(tuple(trips.origin(0), trips.destination(0), trips.rideSeconds(0), trips.fare(0)))
                .isEqualTo(tuple(0, 1, 600.0, 9.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2017-04-22T16:30:39.250Z",
                "2017-04-22 16:30:39-04:00",
                "2017/4/22 16:30:39 UTC",
                "04/22/2017 04:30:39 PM",
                "22/4/17 16:30:39",
                "22.04.2017 16:30:39",
                "22-Apr-2017 16:30:39",
                "Sat, April 22, 2017, 4:30:39 pm",
                "1492878639",
                "1492878639000",
                "1.492878639e+18",
                "20170422T163039",
                "42847.687951389"
            })
    void readsEachSpellingOfATime(String time) throws IOException {
        assertThat(pickups(time).first()).isEqualTo("2017-04-22T16:30:39");
    }

    @Test
    void decidesTheOrderOfDayAndMonthFromTheWholeFile() throws IOException {
        assertThat(pickups("2/1/2021 0:05", "31/12/2020 9:00").last()).isEqualTo("2021-01-02T00:05");
        assertThat(pickups("2/1/2021 12:05 AM", "12/31/2020 9:00 AM").last()).isEqualTo("2021-02-01T00:05");
        assertThat(pickups("2.1.2021 0:05", "3.1.2021 9:00").last()).isEqualTo("2021-01-03T09:00");
        assertThat(read(HEADER + "2/1/2021 23:55,3/1/2021 0:05" + ENDS).first()).isEqualTo("2021-01-02T23:55");
        assertThat(pickups("2/1/2021 0:05").report().toString()).contains("could have the day first");
        assertThatThrownBy(() -> pickups("2/1/2021 0:05", "3/1/2021 9:00"))
                .hasMessageContainingAll("day or the month", "demand.format.dateOrder");
        assertThat(town.read(folder.resolve("trips"), "format.dateOrder=dayFirst")
                        .last())
                .isEqualTo("2021-01-03T09:00");
        assertThatThrownBy(() -> pickups("13/1/2021 0:05", "1/13/2021 9:00")).hasMessageContaining("two orders");
    }

    @Test
    void countsEachDropByCauseWithItsFirstLine() throws IOException {
        TripFile file = read(HEADER
                + ROW
                + "\"" + ROW
                + "\n"
                + ROW.replace("-74.0,40.7,", "0,0,")
                + ROW.replace("40.71", "")
                + ROW.replace("03-20", "02-30")
                + ROW.replace("07:40", "07:20")
                + ROW.replace("40.71", "40.7128")
                + ROW.replace("40.71", "40.7126")
                + ROW.substring(0, 50));
        assertThat(file.report().summary()).isEqualTo("9 rows, 2 kept");
        assertThat(file.report().entries())
                .containsExactly(
                        new ImportReport.Entry("cut-off or malformed row", 2, 3, true),
                        new ImportReport.Entry("missing, unreadable or 0,0 coordinates", 2, 5, true),
                        new ImportReport.Entry("unreadable pickup time", 1, 7, true),
                        new ImportReport.Entry("drop-off before pickup", 1, 8, true),
                        new ImportReport.Entry("pickup or drop-off more than 300 m from the network", 1, 9, true));
        assertThat(TripReader.read(Town.demand(folder.resolve("trips")), null).kept())
                .isEqualTo(3);
    }

    @Test
    void repairsSwappedLatitudeAndLongitude() throws IOException {
        TripFile file = read(HEADER + ROW.replace(ENDS, ",40.71,-74,40.7,-74,"));
        assertThat(file.trips().origin(0)).isEqualTo(1);
        assertThat(file.report().entries()).containsExactly(new ImportReport.Entry(PointEnd.SWAPPED, 1, 2, false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-11-06 01:55,2016-11-06 01:05",
                "2016-03-13 01:55,2016-03-13 03:05",
                "2016-03-20 07:00:00,2016-03-20 07:00:59",
                "2016-03-20 07:00:00,2016-03-20 09:00:01",
                "2016-03-20 07:00,"
            })
    void keepsDemandWhoseDurationAndFareAreNotBelievable(String times) throws IOException {
        TripTable trips = read(HEADER + times + ",-74,40.7,-74,40.7,-3").trips();
        assertThat(trips.rideSeconds(0)).isNaN();
        assertThat(trips.fare(0)).isNaN();
    }

    @Test
    void sortsByPickupKeepingTiesInOrderAndStrayDates() throws IOException {
        StringBuilder table = new StringBuilder(HEADER);
        for (int fare = 1; fare <= 40_000; fare++) {
            table.append((fare % 2 == 0 ? "1969" : "2088") + "-03-20 07:30," + ENDS + fare + "\n");
        }
        TripFile file = read(table.toString());
        assertThat(IntStream.range(0, 40_000))
                .allMatch(i -> file.trips().fare(i) == (i < 20_000 ? 2 * i + 2 : 2 * (i - 20_000) + 1));
        assertThat(TripTable.timeOf(file.trips().pickup(0))).isEqualTo("1969-03-20T07:30");
        assertThat(file.last()).isEqualTo("2088-03-20T07:30");
    }

    @Test
    void readsGroupedAmountsByTheRowsDecimalMark() {
        assertThat(Numbers.amount("12,500", false)).isEqualTo(12_500);
        assertThat(Numbers.amount("12,500", true)).isEqualTo(12.5);
        assertThat(Numbers.amount("12.500", true)).isEqualTo(12_500);
        assertThat(Numbers.amount("1.234,5", false)).isEqualTo(1234.5);
    }

    @Test
    void doesNotTakeADurationForTheTimeOfDay() throws IOException {
        TripFile file = read("date,trip_time,o_lon,o_lat,d_lon,d_lat,fare\n2016-03-20,00:12:00" + ENDS + "5\n"
                + "2016-03-20 07:30,00:10:00" + ENDS + "5");
        assertThat(file.first()).isEqualTo("2016-03-20T00:00");
        assertThat(file.last()).isEqualTo("2016-03-20T07:30");
    }

    @Test
    void saysWhyATableIsRefused() {
        assertThatThrownBy(() -> pickups("450")).hasMessageContaining("demand.format.timeUnit");
        assertThatThrownBy(() -> read("Pickup_date,locationID\n")).hasMessageContaining("no destinations");
        assertThatThrownBy(() -> read(HEADER.replace("d_lat", "other") + ROW))
                .hasMessageContaining("as demand.columns.dropoffLat;");
        assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("no trips");
        assertThatThrownBy(() -> read(HEADER + ROW.replace("40.7", "48.8")))
                .hasMessageContainingAll("300 m", "do not overlap", "40.7");
        assertThatThrownBy(() -> read(HEADER + "x".repeat(1_000_001))).hasMessageContaining("line longer");
        assertThatThrownBy(() -> pickups("2016-03-20")).hasMessageContaining("no time of day");
        assertThatThrownBy(() -> pickups("\033[2J" + "9".repeat(60)))
                .hasMessageContaining("\"[2J" + "9".repeat(36) + "...\"");
        assertThatThrownBy(() -> town.read(folder.resolve("network"))).hasMessageContaining("road network");
    }

    @Test
    void aMappingNamesOrNumbersTheColumnsOfAnyTable() throws IOException {
        String[] units = {"format.timeUnit=min", "format.distanceUnit=mi"};
        String[] byName = Stream.concat(
                        Stream.of(
                                        "pickupTime=Abfahrt",
                                        "pickupNode=von",
                                        "dropoffNode=Nach",
                                        "duration=Dauer",
                                        "distance=Länge")
                                .map(key -> "columns." + key),
                        Stream.of(units))
                .toArray(String[]::new);
        assertThat(Town.lines(town.read("Fahrten\nAbfahrt;Von;Nach;Dauer;Länge\n450,5;3;1;10;1,5", byName)))
                .containsExactly("1970-01-01T07:30:30 3>1 600s 2414m NaN");
        assertThat(Town.lines(town.read(
                        "3,1,7:30\n", "columns.pickupNode=1", "columns.dropoffNode=2", "columns.pickupTime=3")))
                .containsExactly("1970-01-01T07:30 3>1 NaNs NaNm NaN");
        assertThatThrownBy(() -> town.read(HEADER + ROW, "columns.fare=cost"))
                .hasMessageContainingAll("demand.columns.fare is \"cost\"", "o_lon, o_lat");
    }

    @ParameterizedTest
    @CsvSource({"distance, 4.2, 4200", "distance, 2.6, 4184", "distance, 4200, 4200", "Distance (mi), 1, 1609"})
    void takesTheUnitOfDistanceFromItsNameOrTheStraightLines(String name, String value, int metres) throws IOException {
        TripFile file = read("time,origin,destination," + name + "\n" + ("7:30,0,3," + value + "\n").repeat(10));
        assertThat(Math.round(file.trips().meters(0))).isEqualTo(metres);
    }

    @Test
    void namesTheSettingForAUnitThatNothingShows() throws IOException {
        TripFile file = read("time,origin,destination,distance,duration\n7:30,0,3,4.2,12");
        assertThat(Town.lines(file)).containsExactly("1970-01-01T07:30 0>3 NaNs NaNm NaN");
        assertThat(file.report().toString()).contains("demand.format.distanceUnit", "demand.format.durationUnit");
    }

    @Test
    void placesDegreesOnAProjectedNetworkOnlyIfItsSystemIsKnown() throws IOException {
        String plane = """
                {"graph": {"crs": "%s"}, "directed": false, "links": [{"source": 0, "target": 1}],
                 "nodes": [{"id": 0, "x": %d, "y": %d}, {"id": 1, "x": %2$d, "y": %d}]}""";
        Demand demand = Town.demand(town.write("trips", HEADER + ROW + ROW));
        Path utm = town.write("utm", plane.formatted("EPSG:32618", 584_483, 4_505_936, 4_507_046));
        assertThat(Town.lines(TripReader.read(demand, NetworkReader.read(utm)))).allMatch(trip -> trip.contains("0>1"));
        Path local = town.write("local", plane.formatted("", 0, 0, 1110));
        assertThatThrownBy(() -> TripReader.read(demand, NetworkReader.read(local)))
                .hasMessageContainingAll("do not overlap", "city.format.crs");
        String projected = HEADER + ROW.replace(ENDS, ",584483,4507046,584483,4505936,");
        assertThat(Town.lines(town.read(projected, "format.crs=EPSG:32618")).get(0))
                .contains("1>0");
    }

    @Test
    void damagedTablesGiveAFullAccountOrAClearError() throws IOException {
        Path table = town.write("trips", HEADER + ROW.repeat(2) + ROW.replace("2016-03-20", "20/3/2016"));
        Town.mutate(table, Town.rounds(150), () -> town.read(table));
    }

    private TripFile pickups(String... times) throws IOException {
        return read(HEADER
                + Stream.of(times)
                        .map(time -> '"' + time + "\"," + ENDS + "5\n")
                        .collect(Collectors.joining()));
    }

    private TripFile read(String table) throws IOException {
        return town.read(table);
    }
}
