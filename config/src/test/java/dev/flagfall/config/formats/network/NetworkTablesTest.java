package dev.flagfall.config.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.NetworkImport;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most cases have two nodes in New York that are 0.01 degrees of latitude, or 1,112 m, apart. */
class NetworkTablesTest {
    static final String NODES = "id,lon,lat\n1,-73.99,40.75\n2,-73.99,40.76\n";
    static final String GMNS_NODES = """
            node_id,x_coord,y_coord,node_type,zone_id
            10,1523373,1003235,,
            11,1528653,1003235,,8
            12,1528653,1008515,centroid,7
            """;
    static final String GMNS_LINKS = """
            link_id,from_node_id,to_node_id,directed,length,capacity,free_speed,lanes,allowed_uses,toll,geometry
            a b,10,11,false,5280,900,30,2,"auto, bike",1.5,"LINESTRING (1 2, 3 4)"
            c,11,12,,5280,,60,1,,,
            d,12,10,true,7500,,5,0,"walk, bike",,
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to/1,2                                          | 1112 | 133.4
            u,v,length,speed/1,2,1200,36                         | 1200 | 120
            Source;Target;Length (km);Time (min)/1;2;1,2;2,5     | 1200 | 150
            from_node,to_node,distance,speed/1,2,0.75,45         | 1207 | 60
            A B DIST TIME/1.0 2.0 3937 2                         | 1200 | 120
            Streets, 2024//start,end,length_m,duration/1,2,1.2,95 | 1200 | 95
            u,v,length,maxspeed/1,2,1207,45 mph                  | 1207 | 60
            from,to,length,speed/1,2,1207 m,45 mph               | 1207 | 60
            1,2,1200                                             | 1200 | 144
            77,1,2                                               | 1112 | 133.4
            1.0e+00 2.0e+00 1.2e+00                              | 1200 | 144
            """)
    void findsTheColumnsAndUnitsOfLinks(String links, double metres, double seconds) throws IOException {
        RoadNetwork roads = open(NODES, links.replace('/', '\n')).drivable().network();
        assertThat(roads.links()).isEqualTo(2);
        assertThat(roads.length(0)).isCloseTo(metres, within(0.1));
        assertThat(roads.millis(0) / 1000.0).isCloseTo(seconds, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,40.75,-73.99/2,40.76,-73.99
            1;-73,99;40,75/2;-73,99;40,76
            ,name,Latitude,Longitude/0,1,40.75,-73.99/1,2,40.76,-73.99
            node,x,y/1,40.75,-73.99/2,40.76,-73.99
            Node X Y;/1 583000 4507000;/2 583000 4508112;
            """)
    void findsThePositionsOfNodes(String nodes) throws IOException {
        RoadNetwork roads =
                open(nodes.replace('/', '\n'), "from,to\n1,2").drivable().network();
        assertThat(roads.y(1) - roads.y(0)).isCloseTo(1112, within(0.1));
    }

    @Test
    void namesTheSettingWhereTheDataCannotTell() throws IOException {
        String berlin = "1,52.50,13.40\n2,52.51,13.40\n";
        assertThatThrownBy(() -> open(berlin, "1,2")).hasMessageContainingAll("city.format.axes", "latLon");
        assertThat(open(berlin, "1,2", "axes=latLon").drivable().network().length(0))
                .isCloseTo(1112, within(0.1));
        assertThat(open(NODES, "u,v,speed\n1,2,30").drivable().report().readings())
                .contains(new ImportReport.Reading("Speeds", "km/h, which is assumed; city.format.speedUnit decides"));
        RoadNetwork set = open(NODES, "u,v,length,speed\n1,2,1200,10", "lengthUnit=ft", "speedUnit=mps")
                .drivable()
                .network();
        assertThat(set.millis(0)).isEqualTo(36_576);
        assertThatThrownBy(() -> open(NODES, "1,2", "crs=EPSG:99999")).hasMessageContaining("city.format.crs");
    }

    @Test
    void doublesOnlyTheStreetsThatAreListedOnce() throws IOException {
        String nodes = NODES + "3,-73.98,40.76\n";
        assertThat(links(open(nodes, "from,to\n1,2\n2,3\n3,1")))
                .as("a one-way ring")
                .isEqualTo(3);
        assertThat(links(open(nodes, "from,to\n1,2\n2,3\n1,3"))).isEqualTo(6);
        assertThat(links(open(nodes, "from,to\n1,2\n2,3\n3,1", "direction=twoWay")))
                .isEqualTo(6);
        assertThat(links(open(nodes, "from,to,capacity\n1,2,9\n2,3,9\n1,3,9"))).isEqualTo(3);
        assertThat(links(open(nodes, "u,v,oneway\n1,2,False\n2,1,False\n2,3,False\n3,1,True")))
                .isEqualTo(5);
    }

    @Test
    void readsGmnsByItsSpecificationButDistrustsItsUnitOfLength() throws IOException {
        Files.writeString(folder.resolve("node.csv"), GMNS_NODES);
        Files.writeString(folder.resolve("link.csv"), GMNS_LINKS);
        Files.writeString(folder.resolve("config.csv"), "dataset_name,long_length,speed,crs\nT,mile,mph,3735\n");
        Files.writeString(
                folder.resolve("link_performance.csv"), "link_id,from_node_id,to_node_id,volume\n1,10,11,5\n");
        LinkNetwork network = NetworkReader.asWritten(folder).network();
        assertThat(network.links())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(List.of(
                        new LinkNetwork.Link("a b", 0, 1, 1800, 5280, 2, 0.15, 4, 1.5),
                        new LinkNetwork.Link("a b", 1, 0, 1800, 5280, 2, 0.15, 4, 1.5),
                        new LinkNetwork.Link("c", 1, 2, 1, 5280, 1, 0, 4, 0)));
        assertThat(List.of(network.centroid("7"), network.centroid("8"))).containsExactly(2, 1);
        assertThat(network.nodes().get(2).through()).isFalse();
        // Lima, Ohio.
        assertThat(network.nodes().get(0).lon()).isCloseTo(-84.1, within(0.05));
        assertThat(network.nodes().get(0).lat()).isCloseTo(40.74, within(0.05));

        NetworkFile market = NetworkReader.read(folder.resolve("node.csv"));
        assertThat(market.network().x(0)).isEqualTo(market.projection().east(1523373));
        assertThat(market.report().entries())
                .anyMatch(entry -> entry.cause().contains("read as feet, as the positions show, and not as miles"));
    }

    @Test
    void readsAFolderInAZipArchive() throws IOException {
        Path zip = folder.resolve("town.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("town/link.csv"));
            out.write(GMNS_LINKS.getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("town/node.csv"));
            out.write(GMNS_NODES.getBytes(UTF_8));
        }
        assertThat(NetworkReader.read(zip).network().links()).isEqualTo(2);
    }

    @Test
    void countsFaultyRowsByCause() throws IOException {
        String links = "from,to,length,directed\n1,2,1200,false\n1,2,n.a.,true\n1,2,1200,maybe\n1,9,1200,true\n2,1";
        assertThat(open(NODES, links).drivable().report().entries())
                .filteredOn(ImportReport.Entry::dropped)
                .extracting(entry -> entry.firstLine() + " " + entry.cause())
                .containsExactlyInAnyOrder(
                        "3 link with a negative or unreadable length, time or speed",
                        "4 link whose direction is neither true nor false",
                        "5 link whose source or target is not a known node",
                        "6 cut-off or malformed row");
    }

    @Test
    void saysWhatAFolderLacksOrHasTooMuchOf() throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), NODES);
        assertThatThrownBy(() -> NetworkReader.read(folder)).hasMessageContaining("no road network");
        assertThatThrownBy(() -> NetworkReader.read(nodes)).hasMessageContaining("only nodes");
        Files.writeString(folder.resolve("old.csv"), "from,to\n1,2\n");
        Files.writeString(folder.resolve("new.csv"), "from,to\n1,2\n");
        assertThatThrownBy(() -> NetworkReader.read(folder)).hasMessageContaining("new.csv, old.csv");
    }

    private static int links(NetworkImport network) {
        return network.asWritten().network().links().size();
    }

    private NetworkImport open(String nodes, String links, String... settings) throws IOException {
        Files.writeString(folder.resolve("nodes.txt"), nodes);
        Path path = Files.writeString(folder.resolve("edges.txt"), links);
        List<String> keys = List.of(settings).stream()
                .map(setting -> "city.format." + setting)
                .toList();
        return NetworkReader.open(
                path,
                Settings.empty()
                        .with("--network", List.of("city.network=" + path))
                        .with("--set", keys)
                        .bind()
                        .city()
                        .format());
    }
}
