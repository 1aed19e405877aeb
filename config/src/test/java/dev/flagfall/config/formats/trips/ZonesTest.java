package dev.flagfall.config.formats.trips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.TripFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZonesTest {
    private static final String TRIPS = "pickup_datetime,PULocationID,DOLocationID\n";

    /** Zone 7 is a box around the whole street, with a hole at nodes 1 and 2. Zone 8 fills it, and 9 is far away. */
    private static final String GEOJSON = """
            {"features": [
              {"geometry": {"coordinates": [[[-74.1,40.69],[-73.9,40.69],[-73.9,40.74],[-74.1,40.74],[-74.1,40.69]],
                 [[-74.05,40.705],[-74.05,40.725],[-73.95,40.725],[-73.95,40.705],[-74.05,40.705]]], "type": "Polygon"},
               "properties": {"OBJECTID": 1, "LocationID": "007", "name": "Ring"}},
              {"properties": {"OBJECTID": 2, "LocationID": 8.0, "name": "Middle"}, "geometry": {"type": "MultiPolygon",
               "coordinates": [[[[-74.05,40.705,0],[-74.05,40.725,0],[-73.95,40.725,0],[-73.95,40.705,0]]]]}},
              {"properties": {"OBJECTID": 3, "LocationID": 9, "name": "Far"},
               "geometry": {"type": "Polygon", "coordinates": [[[2,48],[3,48],[3,49]]]}},
              {"properties": {"OBJECTID": 4, "LocationID": 10, "name": "Plaza"},
               "geometry": {"type": "Polygon", "coordinates": [[[-74.001,40.73],[-74.002,40.73],[-74.002,40.731]]]}}],
             "type": "FeatureCollection"}""";

    /** UTM zone 18N, in which node 0 is at 584,483 east and 4,505,936 north, and node 1 is 1,110 m further north. */
    private static final String PRJ = """
            PROJCS["WGS_1984_UTM_Zone_18N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
            PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-75.0],
            PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void buildOneStreet() throws IOException {
        town = new Town(folder);
    }

    @Test
    void sharesAZonesTripsAmongTheNodesInsideIt() throws IOException {
        String zones = "zones=" + town.write("zones", GEOJSON);
        TripFile file = town.read(
                TRIPS + "2024-01-01 08:00:01,7.0,8\n".repeat(400) + "2024-01-01 09:00,7,9\n2024-01-01 09:00,264,8\n"
                        + "2024-01-01 09:00,,8\n",
                zones);
        Map<String, Long> pairs = Town.lines(file).stream()
                .collect(Collectors.groupingBy(trip -> trip.split(" ", -1)[1], Collectors.counting()));
        assertThat(pairs).containsOnlyKeys("0>1", "0>2", "3>1", "3>2");
        assertThat(pairs.values()).allMatch(count -> count > 70);
        assertThat(file.report().entries())
                .containsExactly(
                        new ImportReport.Entry(Places.ZONE_OUTSIDE, 1, 402, true),
                        new ImportReport.Entry(Places.NO_POLYGON, 1, 403, true),
                        new ImportReport.Entry("no pickup zone", 1, 404, true));
        assertThat(Town.lines(town.read(TRIPS + "2024-01-01 08:00,8,8\n".repeat(20), zones)))
                .allMatch(trip -> trip.contains("1>2") || trip.contains("2>1"));
        assertThat(Town.lines(town.read(TRIPS + "2024-01-01 08:00,plaza,PLAZA", zones, "format.zoneId=Name"))
                        .get(0))
                .contains("3>3");
    }

    @Test
    void prefersTheNodesThatFitARecordedDistance() throws IOException {
        TripFile file = town.read(
                "time,from_zone,to_zone,km\n" + "8:00,7,8,1.4\n".repeat(200), "zones=" + town.write("zones", GEOJSON));
        // Half of the pairs are a block apart, so eight draws all miss them once in 256 trips.
        assertThat(Town.lines(file))
                .filteredOn(trip -> trip.contains("0>1") || trip.contains("3>2"))
                .hasSizeGreaterThan(195);
    }

    @Test
    void saysWhatKeepsZonesFromFitting() throws IOException {
        String zones = "zones=" + town.write("zones", GEOJSON);
        assertThatThrownBy(() -> town.read(TRIPS + "2024-01-01 08:00,7,8")).hasMessageContaining("--zones");
        assertThatThrownBy(() -> town.read(TRIPS + "2024-01-01 08:00,9,9", zones))
                .hasMessageContainingAll("do not overlap", "longitude -74.00");
        assertThatThrownBy(() -> town.read(TRIPS + "2024-01-01 08:00,1,2", zones))
                .hasMessageContaining("demand.format.zoneId");
        town.write("zones", GEOJSON.replace("OBJECTID", "a").replace("LocationID", "b"));
        assertThatThrownBy(() -> town.read(TRIPS + "2024-01-01 08:00,7,8", zones))
                .hasMessageContaining("demand.format.zoneId to one of: a, b, name");
    }

    @Test
    void readsAProjectedShapefileByItsFileItsFolderOrAZipArchive() throws IOException {
        Path shp = shapefile();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("zones.zip")))) {
            for (Path file : Archive.files(shp.getParent())) {
                zip.putNextEntry(new ZipEntry("inner/" + file.getFileName()));
                Files.copy(file, zip);
            }
        }
        String trip = TRIPS + "2024-01-01 08:00,2,1";
        for (Path zones : List.of(shp, shp.resolveSibling("z.DBF"), shp.getParent(), folder.resolve("zones.zip"))) {
            assertThat(Town.lines(town.read(trip, "zones=" + zones)).get(0)).contains("1>0");
        }
        Files.delete(shp.resolveSibling("z.prj"));
        assertThatThrownBy(() -> town.read(trip, "zones=" + shp)).hasMessageContaining("demand.format.crs");
        assertThat(town.read(trip, "zones=" + shp, "format.crs=EPSG:32618").kept())
                .isEqualTo(1);
        Files.delete(shp.resolveSibling("z.DBF"));
        assertThatThrownBy(() -> town.read(trip, "zones=" + shp)).hasMessageContaining("without its .dbf");
    }

    @Test
    void coordinatesInOneFileAndZonesInTheNextMakeOneTable() throws IOException {
        town.write("years/2015.csv", "Start_Lon,Start_Lat,End_Lon,End_Lat,time\n-74,40.7,-74,40.71,2015-12-31 23:00");
        Path second = town.write("years/2016.csv", TRIPS + "2016-01-01 01:00,10,10\n2016-01-01 01:00,9,9");
        town.write("years/lookup.csv", "LocationID,Zone\n7,Ring");
        town.write("years/README", "Two years.");
        String zones = "zones=" + town.write("zones", GEOJSON);
        TripFile file = town.read(second.getParent(), zones);
        assertThat(file.report().summary()).isEqualTo("2 files, 3 rows, 2 kept");
        assertThat(file.report().entries().get(0).where()).isEqualTo(" (first on line 3 of 2016.csv)");
        assertThat(Town.lines(file))
                .containsExactly("2015-12-31T23:00 0>1 NaNs NaNm NaN", "2016-01-01T01:00 3>3 NaNs NaNm NaN")
                .isEqualTo(Town.lines(town.read(second, zones, "moreTrips.a=" + second.resolveSibling("2015.csv"))));
        assertThatThrownBy(() -> town.read(second.getParent(), zones, "moreTrips.a=" + second))
                .hasMessageContaining("given twice");
    }

    @Test
    void damagedPolygonsGiveAFullAccountOrAClearError() throws IOException {
        Path shp = shapefile();
        Path trips = town.write("shape/trips", TRIPS + "2024-01-01 08:00,2,1\n2024-01-01 08:00,7,8");
        Path json = town.write("shape/zones", GEOJSON);
        Town.mutate(json, Town.rounds(60), () -> town.read(trips, "zones=" + json));
        for (String type : List.of("shp", "DBF", "prj")) {
            Town.mutate(shp.resolveSibling("z." + type), Town.rounds(40), () -> town.read(trips, "zones=" + shp));
        }
    }

    /** Zones 1 and 2 are triangles of a kilometer around nodes 0 and 1. */
    private Path shapefile() throws IOException {
        int record = 44 + 4 + 4 * 16;
        ByteBuffer shp = ByteBuffer.allocate(100 + 2 * (8 + record));
        shp.putInt(9994).putInt(24, shp.capacity() / 2).position(100);
        ByteBuffer dbf = ByteBuffer.allocate(65 + 2 * 4).order(ByteOrder.LITTLE_ENDIAN);
        dbf.putInt(3).putInt(2).putShort((short) 65).putShort((short) 4);
        dbf.position(32).put("TAZ".getBytes(UTF_8)).put(43, (byte) 'N').put(48, (byte) 3);
        dbf.position(64).put("\r   1   2".getBytes(UTF_8));
        for (int zone = 0; zone < 2; zone++) {
            shp.order(ByteOrder.BIG_ENDIAN).putInt(zone + 1).putInt(record / 2);
            shp.order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(5)
                    .put(new byte[32])
                    .putInt(1)
                    .putInt(4)
                    .putInt(0);
            for (int[] corner : new int[][] {{-500, -500}, {0, 500}, {500, -500}, {-500, -500}}) {
                shp.putDouble(584_483 + corner[0]).putDouble(4_505_936 + 1110 * zone + corner[1]);
            }
        }
        Path prj = town.write("shape/z.prj", PRJ);
        Files.write(prj.resolveSibling("z.DBF"), dbf.array());
        return Files.write(prj.resolveSibling("z.shp"), shp.array());
    }
}
