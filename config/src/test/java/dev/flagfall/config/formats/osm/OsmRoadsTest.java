package dev.flagfall.config.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.formats.network.NetworkReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmRoadsTest {
    /** At latitude 60, a hundredth of a degree is 1,112 m north and 556 m east. */
    private static final List<String> TOWN = List.of("1>3 1668", "3>1 1668", "3>5 556", "5>3 556");

    @TempDir
    Path folder;

    @Test
    void mergesShapePointsAndStopsAtABarrierInEitherFormat() throws IOException {
        assertThat(links(OsmFiles.XML)).isEqualTo(TOWN);
        assertThat(links(OsmFiles.pbf(true, "DenseNodes"))).isEqualTo(TOWN);
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
            out.write(OsmFiles.pbf(false, "OsmSchema-V0.6"));
        }
        assertThat(links(gzip.toByteArray())).isEqualTo(TOWN);
    }

    @Test
    void copesWithClippedDeletedAndRepeatedWaysAndWithLoops() throws IOException {
        String clipped = OsmFiles.XML.replace("<nd ref=\"5\"/>", "<nd ref=\"5\"/><nd ref=\"99\"/><nd ref=\"1\"/>");
        assertThat(links(clipped)).isEqualTo(TOWN);
        String way = "<nd ref='1'/><nd ref='5'/><tag k='highway' v='primary'/></way>";
        assertThat(links(OsmFiles.XML.replace(
                        "</osm>", "<way id='-1' action='delete'>" + way + "<way id='8'>" + way + "</osm>")))
                .isEqualTo(TOWN);
        assertThat(links("""
                <osm><way id="1"><nd ref="1" lat="60" lon="10"/><nd ref="2" lat="60" lon="10.01"/>
                <nd ref="3" lat="60" lon="10.02"/><nd ref="1" lat="60" lon="10"/>
                <tag k="highway" v="tertiary"/><tag k="junction" v="roundabout"/></way></osm>""")).containsExactly("1>3 1112", "3>1 1112");
    }

    /** Each side is km/h and lanes, or a dash where it is closed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=residential                                            | 30 1  | 30 1
            highway=motorway                                               | 100 2 | -
            highway=motorway,oneway=no,maxspeed=none                       | 130 2 | 130 2
            highway=primary,oneway=yes,lanes=3,maxspeed=25 mph             | 40 3  | -
            highway=primary,oneway=-1,maxspeed=DE:zone30                   | -     | 30 1
            highway=primary,oneway=reversible                              | -     | -
            highway=primary,oneway=yes,oneway:motor_vehicle=no,lanes=4     | 50 2  | 50 2
            highway=trunk,junction=circular,maxspeed=RU:urban              | 50 2  | -
            highway=trunk,lanes=3,lanes:forward=2,maxspeed:backward=60     | 80 2  | 60 1
            highway=service,maxspeed=signals,lanes=many                    | 15 1  | 15 1
            highway=tertiary,access=private                                | -     | -
            highway=tertiary,access=no,motorcar=destination                | 40 1  | 40 1
            highway=tertiary,access=yes,motor_vehicle=agricultural;forestry | -    | -
            highway=tertiary,vehicle:backward=no                           | 40 1  | -
            """)
    void readsWhatTagsMeanForACar(String text, String forward, String backward) {
        Map<String, String> tags = Stream.of(text.split(",", -1))
                .collect(Collectors.toMap(
                        tag -> tag.substring(0, tag.indexOf('=')), tag -> tag.substring(tag.indexOf('=') + 1)));
        RoadClass road = RoadClass.of(tags.getOrDefault("highway", "")).orElseThrow();
        assertThat(Stream.of(true, false).map(direction -> {
                    CarRules.Side side = new CarRules(tags).side(road, direction);
                    return side == null ? "-" : Math.round(side.kmh()) + " " + Math.round(side.lanes());
                }))
                .containsExactly(forward, backward);
    }

    @Test
    void saysWhyAnExtractIsRefused() throws IOException {
        assertThatThrownBy(() -> links(OsmFiles.XML.replace("primary", "footway")))
                .hasMessageContaining("no road for cars");
        assertThatThrownBy(() -> links(OsmFiles.XML.replaceAll("<node.*", "")))
                .hasMessageContaining("nodes are not in the file");
        assertThatThrownBy(() -> links(OsmFiles.XML.replace("</osm>", "<remark>runtime error: timeout</remark></osm>")))
                .hasMessageContaining("incomplete");
        assertThatThrownBy(() -> links(OsmFiles.pbf(true, "HistoricalInformation")))
                .hasMessageContaining("Historical");
        byte[] whole = OsmFiles.pbf(true, "DenseNodes");
        assertThatThrownBy(() -> links(Arrays.copyOf(whole, whole.length - 1))).hasMessageContaining("cut off");
    }

    @Test
    void refusesBlocksThatUnpackToAnAbsurdSize() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(OsmFiles.pbf(true, "DenseNodes"));
        file.write(OsmFiles.block("OSMData", new byte[5 << 20], true));
        assertThatThrownBy(() -> links(file.toByteArray())).hasMessageContaining("100 times its size");
    }

    private List<String> links(String xml) throws IOException {
        return links(xml.getBytes(UTF_8));
    }

    private List<String> links(byte[] bytes) throws IOException {
        LinkNetwork network = NetworkReader.asWritten(Files.write(folder.resolve("file"), bytes))
                .network();
        return network.links().stream()
                .map(link -> network.nodes().get(link.from()).id() + ">"
                        + network.nodes().get(link.to()).id() + " " + Math.round(link.length()))
                .toList();
    }
}
