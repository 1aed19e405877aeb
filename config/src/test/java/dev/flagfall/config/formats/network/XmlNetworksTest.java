package dev.flagfall.config.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.NetworkFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlNetworksTest {
    static final String GRAPHML = """
            <?xml version='1.0' encoding='utf-8'?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="graph" attr.name="crs"/> <key id="d1" for="node" attr.name="y"/>
              <key id="d2" for="node" attr.name="x"/> <key id="d3" for="edge" attr.name="length"/>
              <key id="d4" for="edge" attr.name="maxspeed"><default>36</default></key>
              <key id="d5" for="edge" attr.name="name"/>
              <graph edgedefault="directed">
                <edge source="1" target="2" id="0"><data key="d3">1200</data><data key="d5">A &amp; B</data></edge>
                <edge source="2" target="1" directed="false">
                  <data key="d3">1207.008</data><data key="d4">['40 mph', '50 mph']</data></edge>
                <node id="1"><data key="d1">40.75</data><data key="d2">-73.99</data></node>
                <node id="2"><data key="d1">40.76</data><data key="d2">-73.99</data></node>
                <data key="d0">epsg:4326</data>
              </graph>
            </graphml>
            """;
    static final String MATSIM = """
            <?xml version="1.0" ?>
            <!DOCTYPE network SYSTEM "missing.dtd">
            <network>
              <attributes><attribute name="coordinateReferenceSystem">EPSG:25833</attribute></attributes>
              <nodes><node id="a" x="391000" y="5820000"/><node id="b" x="391300" y="5820400"/></nodes>
              <links capperiod="12:00:00">
                <link id="ab" from="a" to="b" length="520" freespeed="13" capacity="24000" permlanes="2" modes="bus,car"/>
                <link id="ba" from="b" to="a" length="500" freespeed="10" capacity="6000" permlanes="1"/>
                <link id="rail" from="b" to="a" length="500" freespeed="Infinity" capacity="1" modes="pt,cargo"/>
              </links>
            </network>
            """;

    @TempDir
    Path folder;

    @Test
    void readsGraphMlWithDefaultsListsAndElementsInAnyOrder() throws IOException {
        RoadNetwork roads = NetworkReader.read(write(GRAPHML)).network();
        assertThat(IntStream.range(0, roads.links()).mapToObj(i -> tuple(roads.id(roads.from(i)), roads.millis(i))))
                .containsExactly(tuple("1", 120_000), tuple("1", 60_000), tuple("2", 60_000));
    }

    @Test
    void readsTheCarLinksOfMatsimInTheirOwnFrame() throws IOException {
        NetworkFile file = NetworkReader.read(write("\n  " + MATSIM));
        RoadNetwork roads = file.network();
        assertThat(tuple(file.linksInFile(), roads.links())).isEqualTo(tuple(3L, 2));
        assertThat(tuple(roads.x(1), roads.y(1), roads.millis(0))).isEqualTo(tuple(391_300.0, 5_820_400.0, 40_000));
        assertThat(file.endOfLink("ab")).isEqualTo(file.node("b"));
        LinkNetwork written = NetworkReader.asWritten(write(MATSIM)).network();
        assertThat(written.links()).extracting(LinkNetwork.Link::capacity).containsExactly(2000.0, 500.0);
        // Berlin.
        assertThat(written.nodes().get(0).lon()).isCloseTo(13.39, within(0.01));
    }

    @Test
    void loadsNoDtdAndExpandsNoEntity() throws IOException {
        Path dtd = Files.writeString(folder.resolve("own.dtd"), "<!ATTLIST link modes CDATA 'pt'> <!ENTITY e 'a'>");
        String named = MATSIM.replace("missing.dtd", dtd.toUri().toString());
        assertThat(NetworkReader.read(write(named)).network().links()).isEqualTo(2);
        assertThatThrownBy(() -> NetworkReader.read(write(named.replace("id=\"a\"", "id=\"&e;\""))))
                .hasMessageContaining("never expanded");
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String external = MATSIM.replace("SYSTEM \"missing.dtd\"", "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]");
        assertThatThrownBy(() -> NetworkReader.read(write(external.replace("EPSG:25833", "&e;"))))
                .hasMessageContaining("never expanded")
                .hasMessageNotContaining("hidden");
    }

    @Test
    void refusesXmlThatIsCutOffOrPastItsLimits() {
        assertThatThrownBy(() -> NetworkReader.read(write(MATSIM.substring(0, 400))))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> NetworkReader.read(write("<network>" + "<a>".repeat(200))))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> NetworkReader.read(write("<network><!--" + "x".repeat(9_000_000))))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> NetworkReader.read(write("<html><body/></html>")))
                .hasMessageContaining("html");
    }

    @Test
    void refusesXmlThatUnpacksToAnAbsurdSize() throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("<network>" + ("<a b='" + "long text ".repeat(100) + "'/>").repeat(20_000)).getBytes(UTF_8));
        }
        assertThatThrownBy(() -> NetworkReader.read(file)).hasMessageContaining("100 times its size");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }
}
