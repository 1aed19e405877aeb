package dev.flagfall.config.formats.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.city.TransitNetwork.Call;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.Projection;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtfsFeedTest {
    /** A Monday. */
    private static final String MORNING = "2024-01-08T07:00";

    @TempDir
    Path folder;

    private final Map<String, String> files = new TreeMap<>(Map.of(
            "stops.txt", """
            stop_id,stop_lat,stop_lon,location_type,parent_station
            A,0,10,1,
            A1,0.0001,10,0,A
            A2,0.0002,10,0,A
            B,0,10.01,,
            C,0,10.04
            """,
            "routes.txt", "route_id,route_type\nbus,3\nmetro,1\n",
            "calendar.txt", """
            service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
            week,1,1,1,1,1,0,0,20231230,20240331
            """,
            "calendar_dates.txt", "service_id,date,exception_type\nweek,20240115,2\nweek,20240120,1\n",
            "trips.txt",
                    "route_id,service_id,trip_id\nbus,week,early\nbus,week,later\nbus,week,owl\nmetro,week,often\n",
            "stop_times.txt", """
            trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type
            early,07:20:00,07:20:00,C,30,
            early,7:00:00,7:00:00,A1,10,
            early,,,B,20,
            later,07:50:00,07:50:00,A2,1,
            later,08:01:00,08:01:00,B,2,
            later,08:10:00,08:10:00,C,3,
            owl,25:10:00,25:10:00,A1,1,
            owl,25:20:00,25:20:00,B,2,1
            owl,25:30:00,25:30:00,C,3,
            often,00:00:00,00:00:00,C,1,
            often,00:06:00,00:06:00,A2,2,
            """,
            "frequencies.txt",
                    "trip_id,start_time,end_time,headway_secs\noften,06:00:00,07:30:00,300\noften,07:30:00,09:00:00,600\n",
            "transfers.txt", "from_stop_id,to_stop_id,transfer_type,min_transfer_time\nA1,A2,2,120\nB,C,3,\n"));

    private GtfsFeed feed() throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return GtfsFeed.read(folder);
    }

    private static TransitNetwork hourOf(GtfsFeed feed, String from) {
        RoadNetwork roads = RoadNetwork.grid(2, 1000, 10);
        Projection plane = Projection.Geographic.around(10, 0);
        return FeedService.of(feed, LocalDateTime.parse(from), Duration.ofHours(1), roads, plane)
                .network();
    }

    private static List<Long> perHour(TransitNetwork network, int line) {
        return network.lines().get(line).patterns().get(0).stream()
                .map(call -> Math.round(call.perSecond() * 3600))
                .toList();
    }

    private void change(String file, String from, String to) {
        files.compute(file, (name, text) -> String.valueOf(text).replace(from, to));
    }

    @Test
    void platformsAreTheirStationAndEachStopCountsItsOwnDepartures() throws IOException {
        TransitNetwork network = hourOf(feed(), MORNING);

        assertThat(network.stops())
                .extracting(TransitNetwork.Stop::id, TransitNetwork.Stop::node)
                .containsExactly(tuple("A", 0), tuple("B", 1), tuple("C", TransitNetwork.OFF_THE_ROADS));
        assertThat(perHour(network, 0)).containsExactly(2L, 1L, 0L);
        assertThat(network.changes())
                .containsExactly(
                        new TransitNetwork.Change(0, 0, 120),
                        new TransitNetwork.Change(1, 2, Double.POSITIVE_INFINITY));
    }

    @Test
    void frequenciesCountForTheirPartOfThePeriod() throws IOException {
        assertThat(perHour(hourOf(feed(), MORNING), 1)).containsExactly(6L + 3, 0L);
    }

    @Test
    void aBlankTimeFollowsTheDistance() throws IOException {
        assertThat(hourOf(feed(), "2024-01-08T06:30").lines().get(0).patterns().get(0))
                .extracting(Call::arrival)
                .containsExactly(0.0, 300.0, 1200.0);

        files.remove("frequencies.txt");
        files.put("stop_times.txt", """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled
                early,23:50:00,23:50:00,A,1,0
                early,,,B,2,7.5
                early,00:10:00,00:10:00,C,3,10
                """);
        assertThat(hourOf(feed(), "2024-01-08T23:30").lines().get(0).patterns().get(0))
                .extracting(Call::arrival)
                .containsExactly(0.0, 900.0, 1200.0);
    }

    @Test
    void timesPastMidnightBelongToTheDayBefore() throws IOException {
        GtfsFeed feed = feed();

        assertThat(perHour(hourOf(feed, "2024-01-13T01:00"), 0)).containsExactly(1L, 0L, 0L);
        assertThatThrownBy(() -> hourOf(feed, "2024-01-08T01:00"))
                .hasMessageContaining("nothing runs on 2024-01-08 from 01:00 to 02:00");
    }

    @Test
    void aDateWithoutServiceSaysWhichDatesTheFeedCovers() throws IOException {
        GtfsFeed feed = feed();

        assertThat(hourOf(feed, "2024-01-20T07:00").lines()).hasSize(2);
        assertThatThrownBy(() -> hourOf(feed, "2025-01-01T07:00"))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("no service on 2025-01-01; the feed covers 2024-01-01 to 2024-03-29");
        assertThatThrownBy(() -> hourOf(feed, "2024-01-15T07:00")).hasMessageEndingWith("2024-01-12 and 2024-01-16");
    }

    @Test
    void aZipWithAFolderOfSpreadsheetFilesReadsAsTheCleanFeed(@TempDir Path other) throws IOException {
        TransitNetwork clean = hourOf(feed(), MORNING);
        Path zip = other.resolve("feed.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry("export/" + file.getKey()));
                String saved =
                        file.getValue().replace(',', ';').replace('.', ',').replace("\n", "\r\n");
                out.write(saved.replace("20240115", "15.01.2024").getBytes(StandardCharsets.UTF_16));
            }
        }

        assertThat(GtfsFeed.isAt(zip)).isTrue();
        assertThat(hourOf(GtfsFeed.read(zip), MORNING)).isEqualTo(clean);
    }

    @Test
    void whatCannotBeUsedIsCountedByCause() throws IOException {
        change("stop_times.txt", "later,08:10:00,08:10:00", "later,07:10:00,07:10:00");
        change("stop_times.txt", "owl,25:20:00,25:20:00,B", "owl,25:20:00,25:20:00,Z");
        files.put("transfers.txt", "");

        assertThat(feed().report().entries())
                .filteredOn(ImportReport.Entry::dropped)
                .extracting(ImportReport.Entry::cause, ImportReport.Entry::firstLine)
                .containsExactlyInAnyOrder(
                        tuple("stop_times.txt: stop unknown or without a position", 9),
                        tuple("stop_times.txt: trip with times that go backward", 5));
    }

    @Test
    void aCellThatCannotBeReadIsNamed() {
        change("frequencies.txt", "09:00:00", "0.375");
        assertThatThrownBy(this::feed).hasMessageContaining("frequencies.txt:3: end_time: expected a time");

        change("calendar.txt", "20240331", "03/04/2024");
        assertThatThrownBy(this::feed)
                .hasMessageContaining("calendar.txt:2: end_date")
                .hasMessageContaining("confused");
    }

    @Test
    void aMissingFileIsNamed() {
        files.keySet().removeIf(name -> name.startsWith("calendar"));
        assertThatThrownBy(this::feed).hasMessageEndingWith("it has no calendar.txt or calendar_dates.txt");
    }
}
