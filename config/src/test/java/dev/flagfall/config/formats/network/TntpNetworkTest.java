package dev.flagfall.config.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.LinkNetwork.Link;
import dev.flagfall.config.city.LinkNetwork.Node;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.od.OdFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TntpNetworkTest {
    /** Zones 1 and 2 hang on the street from 3 to 4, and node 5 has no link. */
    static final String NET = """
            <NUMBER OF ZONES> 2
            <NUMBER OF NODES> 5
            <FIRST THRU NODE> 3
            <NUMBER OF LINKS> 6
            <END OF METADATA>

            ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\ttoll\tlink_type\t;
            \t4\t3\t1800.5\t1\t2\t0.15\t4.5\t0\t25\t1\t;
            \t3.0\t4.0\t1800\t1\t2\t1e-2\t0\t0\t0\t1\t;
            \t1\t3\t9000\t0.1\t0\t0\t4\t0\t0\t2\t;
            \t3\t1\t9000\t0.1\t0\t0\t4\t0\t0\t2\t;
            \t2\t4\t9000\t0.1\t0\t0\t4\t0\t0\t2\t;
            \t4\t2\t9000\t0.1\t0\t0\t4\t0\t0\t2;
            """;

    /** In feet. */
    private static final String NODES =
            "node\tX\tY\t;\n1\t900000\t528\t;\n2\t905280\t528\t;\n3\t900000\t0\t;\n4\t905280\t0\t;\n";

    @TempDir
    Path folder;

    @Test
    void keepsEveryNodeAndLinkInTheFilesOrderAndUnits() throws IOException {
        LinkNetwork network = read(NET);
        assertThat(network.nodes()).extracting(Node::id).containsExactly("1", "2", "3", "4", "5");
        assertThat(network.nodes()).extracting(Node::through).containsExactly(false, false, true, true, true);
        assertThat(network.links())
                .hasSize(6)
                .startsWith(
                        new Link("1", 3, 2, 1800.5, 1, 2, 0.15, 4.5, 25),
                        new Link("2", 2, 3, 1800, 1, 2, 0.01, 0, 0),
                        new Link("3", 0, 2, 9000, 0.1, 0, 0, 4, 0));
        assertThat(List.of(network.metresPerLength(), network.secondsPerTime())).containsExactly(1609.344, 60.0);
    }

    @Test
    void readsTheSameHoweverItWasSaved() throws IOException {
        List<Link> links = read(NET).links();
        for (String variant : List.of(
                NET.replace("\t", "   "),
                NET.replace("\n", "\r\n"),
                NET.replace('.', ','),
                NET.replace('\t', ';').replace('.', ','),
                NET.replace('\t', ','),
                NET.replace("1800.5", "1,800.5"),
                NET.toLowerCase(Locale.ROOT),
                "Exported from the regional model, 2024\n\n" + NET,
                NET.replaceAll("(?m)^~.*", "~ a remark"))) {
            assertThat(read(variant).links()).as(variant).isEqualTo(links);
        }
        Path wide = Files.writeString(folder.resolve("wide"), NET, StandardCharsets.UTF_16);
        assertThat(NetworkReader.asWritten(wide).network().links()).isEqualTo(links);
    }

    @Test
    void followsTitlesWhereAFileHasOtherColumns() throws IOException {
        LinkNetwork network = read("""
                <NUMBER OF LINKS> 1
                <ORIGINAL HEADER>~\tTail\tHead\tLength (km)\tFree Flow Time (h)
                ~ link_id init_node term_node capacity length free_flow_time b power speed critical_speed ;
                7 75674 48 900 2 0.05 0.2 5 40 30 ;
                """);
        assertThat(network.links()).containsExactly(new Link("1", 1, 0, 900, 2, 0.05, 0.2, 5, 0));
        assertThat(List.of(network.metresPerLength(), network.secondsPerTime())).containsExactly(1000.0, 3600.0);
    }

    @Test
    void aMarketDrivesThroughNoCentroidAndFindsTheUnitOfThePositions() throws IOException {
        Files.writeString(folder.resolve("town_node.tntp"), NODES);
        NetworkFile file = NetworkReader.read(Files.writeString(folder.resolve("town_net.tntp"), NET));
        assertThat(file.network().nodes()).isEqualTo(2);
        assertThat(file.nodesOfZone("2")).containsExactly(file.node("4"));
        assertThat(file.network().x(1) - file.network().x(0)).isCloseTo(1609.344, within(1e-6));
        assertThat(file.network().millis(0)).isEqualTo(120_000);
    }

    @Test
    void neverTakesTheNodesOfAnotherNetworkInTheFolder() throws IOException {
        Files.writeString(folder.resolve("other_node.tntp"), NODES);
        assertThatThrownBy(() -> NetworkReader.read(Files.writeString(folder.resolve("town_net.tntp"), NET)))
                .hasMessageContainingAll("no positions", "city.format.nodes");
    }

    @Test
    void saysThatTheTwoFilesAreSwapped() throws IOException {
        Path trips = Files.writeString(folder.resolve("trips"), "<NUMBER OF ZONES> 2\nOrigin 1\n2 : 5.0;\n");
        assertThatThrownBy(() -> NetworkReader.asWritten(trips)).hasMessageContainingAll("TNTP trips", "swapped");
        assertThatThrownBy(() -> OdFile.read(Files.writeString(folder.resolve("net"), NET)))
                .hasMessageContainingAll("TNTP network", "swapped");
    }

    @Test
    void refusesAFaultyOrCutOffFileWithItsLine() {
        assertThatThrownBy(() -> read(NET.replace("1800.5", "-3"))).hasMessageContainingAll(":8:", "capacity", "-3");
        assertThatThrownBy(() -> read(NET.replace("3.0", "3.5"))).hasMessageContainingAll(":9:", "number of a node");
        assertThatThrownBy(() -> read(NET.replace("\t1e-2", "\t"))).hasMessageContainingAll(":9:", "10 values");
        assertThatThrownBy(() -> read(NET.substring(0, NET.indexOf("\t4\t2"))))
                .hasMessageContainingAll("5 links", "cut off");
        assertThatThrownBy(() -> read(NET.replace("NODES> 5", "NODES> 2000000000")))
                .hasMessageContaining("fit in memory");
    }

    private LinkNetwork read(String text) throws IOException {
        return NetworkReader.asWritten(Files.writeString(folder.resolve("file"), text))
                .network();
    }
}
