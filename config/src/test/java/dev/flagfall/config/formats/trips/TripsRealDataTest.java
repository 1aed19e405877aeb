package dev.flagfall.config.formats.trips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.network.NetworkReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts are those that the data's README gives. */
class TripsRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));
    private static final String GEOJSON = "zones=" + DATA.resolve("tlc/taxi_zones.geojson");

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    @ParameterizedTest
    @CsvSource({
        "manhattan/yellow_tripdata_2016-03_head.csv.gz, 15242, 15121",
        "manhattan/requests_2016-01_pooled_day.csv.gz, 80211, 80211",
        "manhattan/osmnx/nyc_20k.csv.gz, 19979, 19979",
        "tlc/green_tripdata_2021-01.parquet, 76518, 76518",
        "tlc/green_tripdata_2023-02.parquet, 64809, 64809",
        "tlc/green_tripdata_2025-11.parquet, 46912, 46911",
        "tlc/yellow_tripdata_2025-01_sample.csv.gz, 17376, 17376",
        "tlc/yellow_green_tripdata_2019-03_sample.csv, 6500, 6500",
        "tlc/yellow_tripdata_2021-01_head_excel.csv.gz, 9999, 9999",
        "tlc/yellow_opendata_export_semicolon.csv, 999, 999",
        "tlc/fhvhv_tripdata_2025-01_head.csv, 1000, 1000",
        "tlc/fhv_tripdata_2025-01_head.csv, 1000, 36",
        "tlc/yellow_tripdata_2015-01_head.csv, 1999, 1954",
        "tlc/yellow_tripdata_2009-01_sample.csv.gz, 10000, 9680",
        "tlc/first_kib/yellow_tripdata_2009-01.csv, 5, 4",
        "tlc/first_kib/yellow_tripdata_2010-01.csv, 5, 4",
        "tlc/first_kib/yellow_tripdata_2014-01.csv, 5, 4",
        "tlc/first_kib/yellow_tripdata_2017-01.csv, 10, 9",
        "tlc/first_kib/green_tripdata_2013-08.csv, 8, 1",
        "tlc/first_kib/fhvhv_tripdata_2019-02.csv, 15, 14",
        "chicago/taxi_trips_2019-07-19.csv, 100, 89",
        "matsim/mielec/plans_only_taxi_1.0.xml.gz, 388, 388",
        "matsim/mielec/plans_only_taxi_4.0.xml.gz, 1640, 1640"
    })
    void readsPublishedLayouts(String name, long rows, long kept) {
        TripFile file = read(name, null);
        assertThat(List.of(file.rows(), file.kept())).containsExactly(rows, kept);
    }

    @Test
    void refusesWhatHoldsNoWholeTrip() {
        assertThatThrownBy(() -> read("tlc/first_kib/fhv_tripdata_2015-01.csv", null))
                .hasMessageContaining("has no destinations");

        assertThatThrownBy(() -> read("osm/monaco.osm.pbf", null)).hasMessageContaining("road network");
        assertThatThrownBy(() -> read("gmns/lima/link.csv", null)).hasMessageContaining("road network");
        assertThatThrownBy(() -> read("gtfs/sao_paulo.zip", null)).hasMessageContaining("no file of trip records");
    }

    @Test
    void readsNodeIdsAndMinutesAfterMidnight() {
        TripFile file = read("manhattan/cornell/2013-09-01_trip_data_manhattan.csv.gz", null, "format.timeUnit=min");
        assertThat(file.kept()).isEqualTo(110_784);
        assertThat(file.last()).isEqualTo("1970-01-02T00:00");
    }

    @Test
    void parquetAndTextGiveTheSameTripsAndSoDoBothKindsOfPolygons() {
        NetworkFile network = NetworkReader.read(DATA.resolve("manhattan/osmnx/manhattan_network.json"));
        TripFile text = read("tlc/yellow_tripdata_2025-01_head.csv.gz", network, GEOJSON);
        TripFile parquet = read("tlc/yellow_tripdata_2025-01_head.parquet", network, GEOJSON);
        assertThat(parquet.report()).isEqualTo(text.report());
        assertThat(Town.lines(parquet)).hasSizeGreaterThan(8000).isEqualTo(Town.lines(text));
        TripFile projected =
                read("tlc/yellow_tripdata_2025-01_head.parquet", network, "zones=" + DATA.resolve("tlc/taxi_zones"));
        assertThat(projected.kept()).isEqualTo(parquet.kept());
    }

    private static TripFile read(String name, NetworkFile network, String... keys) {
        return TripReader.read(Town.demand(DATA.resolve(name), keys), network);
    }
}
