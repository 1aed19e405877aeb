package dev.flagfall.config.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.network.NetworkReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFileTest {
    private static final String TWO_NODES = "{'id':1,'x':0,'y':0},{'id':2,'x':300,'y':400}";

    @TempDir
    Path folder;

    @Test
    void dropsAndCountsIslandsDeadEndsAndFaultyRecords() throws IOException {
        NetworkFile file = read("""
                {'directed':true,'nodes':[{'id':1,'x':0,'y':0},{'id':2,'x':100,'y':0},
                {'id':'dead end','x':200,'y':0},{'id':'island','x':900,'y':0},
                {'id':1,'x':5,'y':5},
                {'id':'nowhere','x':NaN,'y':0}],
                'links':[{'source':1,'target':2,'length':100,'travel_time':9},
                {'source':2,'target':1,'length':100,'travel_time':9},{'source':2,'target':'dead end'},
                {'source':1,'target':1},
                {'source':1,'target':99},
                {'source':1,'target':2,'length':-1},{'source':1,'target':2,'length':Infinity},
                {'source':1,'target':2,'travel_time':86401}]}""");
        assertThat(file.report().summary()).isEqualTo("6 nodes and 8 links, 2 and 2 kept");
        assertThat(file.report().entries())
                .extracting(ImportReport.Entry::cause, ImportReport.Entry::count, ImportReport.Entry::firstLine)
                .containsExactlyInAnyOrder(
                        tuple("node outside the largest connected part", 2L, 2),
                        tuple("node with the id of an earlier one", 1L, 3),
                        tuple("node without usable coordinates (x and y, or lon and lat)", 1L, 4),
                        tuple("link outside the largest connected part", 1L, 6),
                        tuple("link from a node to itself", 1L, 7),
                        tuple("link whose source or target is not a known node", 1L, 8),
                        tuple("link with a negative or unreadable length, time or speed", 2L, 9),
                        tuple("link longer than a day or 10,000 km", 1L, 10));
    }

    @Test
    void keepsAOneWayRingWithHugeIdsAndParallelAndZeroLengthLinks() throws IOException {
        RoadNetwork ring = read("""
                {'edges':[{'source':'a','target':99999999999999999998,'length':0},
                {'source':99999999999999999998,'target':99999999999999999999,'length':100},
                {'source':99999999999999999999,'target':'a','length':100},
                {'source':99999999999999999999,'target':'a','length':120}],
                'nodes':[{'id':'a','x':0,'y':0},{'id':99999999999999999998,'x':0,'y':0},
                {'id':99999999999999999999,'x':100,'y':0}],'directed':true}""").network();
        assertThat(IntStream.range(0, ring.links()).mapToObj(i -> tuple(ring.from(i), ring.to(i), ring.millis(i))))
                .containsExactly(tuple(0, 1, 1), tuple(1, 2, 12_000), tuple(2, 0, 12_000), tuple(2, 0, 14_400));
        assertThat(ring.id(2)).isEqualTo("99999999999999999999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'travel_time':7,'speed_kph':90        | 7000
            'travel_time':NaN,'speed_kmph':'90'   | 20000
            'length':600,'speed_kph':36           | 60000
            'length':804.672,'maxspeed':'30 mph'  | 60000
            'maxspeed':['40','60']                | 36000
            'length':NaN,'maxspeed':'DE:zone20'   | 60000
            """)
    void timesALinkByTheBestThatItStates(String values, int millis) throws IOException {
        RoadNetwork both =
                twoWay(TWO_NODES, "{'source':1.0,'target':'2'," + values + "}").network();
        assertThat(both.links()).isEqualTo(2);
        assertThat(both.millis(1)).isEqualTo(millis);
    }

    /** A hundredth of a degree along latitude 60 is half of 1,112 m. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':1,'x':10,'y':60},{'id':2,'x':10.01,'y':60}",
                "{'id':1,'lon':179.995,'lat':-60},{'id':2,'lon':-179.995,'lat':-60}",
                "{'id':1,'x':583000,'y':4507000},{'id':2,'x':583556,'y':4507000}"
            })
    void measuresDegreesAndProjectedCoordinatesInMetres(String nodes) throws IOException {
        assertThat(twoWay(nodes, "{'source':1,'target':2}").network().length(0)).isCloseTo(556, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {550, 0.55, 550 / 0.3048, 550 / 1609.344})
    void tellsTheUnitOfLengthFromTheCoordinates(double length) throws IOException {
        String nodes = "{'id':1,'x':10,'y':60},{'id':2,'x':10.009,'y':60}";
        assertThat(twoWay(nodes, "{'source':1,'target':2,'length':" + length + "}")
                        .network()
                        .length(0))
                .isCloseTo(550, within(1e-6));
    }

    @Test
    void saysWhyANetworkIsRefused() {
        assertThatThrownBy(() -> read("```json\n{\"nodes\": []}\n```")).hasMessageContaining("code fence");
        assertThatThrownBy(() -> twoWay(TWO_NODES, "{'source':1,'target':3}"))
                .hasMessageContainingAll("no 2 nodes", "known node");
        assertThatThrownBy(
                        () -> read("{'directed':true,'nodes':[" + TWO_NODES + "],'links':[{'source':1,'target':2}]}"))
                .hasMessageContaining("no 2 nodes");
        assertThatThrownBy(() -> read("{'nodes':[{'id':1,")).hasMessageContaining("cut off");
        assertThatThrownBy(() -> read("{'nodes':[{'id':" + "[".repeat(5000))).hasMessageContaining("nesting");
        assertThatThrownBy(() -> read("o_lat,o_lon\n1,2\n")).hasMessageContaining("trip records");
    }

    private NetworkFile twoWay(String nodes, String links) throws IOException {
        return read("{'directed':false,'nodes':[" + nodes + "],'links':[" + links + "]}");
    }

    private NetworkFile read(String json) throws IOException {
        return NetworkReader.read(Files.writeString(folder.resolve("network"), json.replace('\'', '"')));
    }
}
