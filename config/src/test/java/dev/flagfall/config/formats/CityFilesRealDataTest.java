package dev.flagfall.config.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.network.NetworkReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CityFilesRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    @Test
    void snapsTheManhattanPeakHour() {
        NetworkFile network = NetworkReader.read(DATA.resolve("manhattan/osmnx/manhattan_network.json"));
        TripFile file = TripFile.read(DATA.resolve("manhattan/yellow_tripdata_2016-03_head.csv.gz"), network, 300);
        int from = file.trips().firstFrom(TripTable.secondOf(LocalDateTime.parse("2016-03-10T07:25")));
        int to = file.trips().firstFrom(TripTable.secondOf(LocalDateTime.parse("2016-03-10T08:25")));
        assertThat(network.nodesInFile()).isEqualTo(4197);
        assertThat(network.linksInFile()).isEqualTo(7534);
        assertThat(network.network().nodes()).isEqualTo(4197);
        assertThat(to - from).isEqualTo(10_373);
    }

    @ParameterizedTest
    @CsvSource({
        "manhattan/yellow_tripdata_2016-03_head.csv.gz, 15242, 15121",
        "manhattan/requests_2016-01_pooled_day.csv.gz, 80211, 80211",
        "manhattan/osmnx/nyc_20k.csv.gz, 19979, 19979",
        "tlc/yellow_tripdata_2015-01_head.csv, 1999, 1954",
        "tlc/first_kib/yellow_tripdata_2009-01.csv, 5, 4",
        "tlc/first_kib/yellow_tripdata_2010-01.csv, 5, 4",
        "tlc/first_kib/yellow_tripdata_2014-01.csv, 5, 4",
        "chicago/taxi_trips_2019-07-19.csv, 100, 89"
    })
    void readsPublishedLayouts(String name, int rows, int kept) {
        TripFile file = TripFile.read(DATA.resolve(name));
        assertThat(tuple(file.rows(), file.kept())).isEqualTo(tuple(rows, kept));
    }

    @ParameterizedTest
    @CsvSource({
        "tlc/yellow_opendata_export_semicolon.csv, coordinates are needed",
        "tlc/green_tripdata_2021-01.parquet, Parquet",
        "osm/monaco.osm.pbf, road network",
        "gmns/lima/link.csv, road network",
        "gtfs/sao_paulo.zip, zip"
    })
    void namesWhatItCannotRead(String name, String reason) {
        assertThatThrownBy(() -> TripFile.read(DATA.resolve(name))).hasMessageContaining(reason);
    }
}
