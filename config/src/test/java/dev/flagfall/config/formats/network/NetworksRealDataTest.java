package dev.flagfall.config.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.od.OdFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected counts are those that the data folder's README gives. */
class NetworksRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    @ParameterizedTest
    @CsvSource({
        "tntp/SiouxFalls, 24, 76, 1609.344",
        "tntp/Anaheim, 416, 914, 0.3048",
        "tntp/Chicago-Sketch, 933, 2950, 1609.344",
        "tntp/Berlin-Mitte-Prenzlauerberg-Friedrichshain-Center, 975, 2184, 1",
        "tntp/Braess-Example/Braess_net.tntp, 4, 5, 1609.344",
        "orhp/SiouxFalls/SiouxFalls_net.tntp, 24, 76, 1609.344",
        "orhp/Pittsburgh/pitts_net_new_0716.tntp.txt, 247, 573, 1609.344",
        "gmns/lima, 2232, 6095, 0.3048"
    })
    void readsNetworksAsWritten(String name, int nodes, int links, double metresPerLength) {
        LinkNetwork network = NetworkReader.asWritten(DATA.resolve(name)).network();
        assertThat(tuple(network.nodes().size(), network.links().size(), network.metresPerLength()))
                .isEqualTo(tuple(nodes, links, metresPerLength));
    }

    @ParameterizedTest
    @CsvSource({
        "manhattan/santi, 4091, 9452, 4091",
        "manhattan/cornell/nyc_links_manhattan.csv, 3063, 6273, 2703",
        "matsim/mielec/network.xml, 214, 610, 214"
    })
    void keepsTheLargestConnectedPart(String name, long nodes, long links, int kept) {
        NetworkFile file = NetworkReader.read(DATA.resolve(name));
        assertThat(tuple(file.nodesInFile(), file.linksInFile(), file.network().nodes()))
                .isEqualTo(tuple(nodes, links, kept));
    }

    @ParameterizedTest
    @CsvSource({
        "monaco.osm.gz, 13739, 1944, 866, 77",
        "monaco.osm.pbf, 180118, 27377, 2927, 212",
        "andorra.osm.pbf, 69644, 2725, 1615, 74",
        "sao_paulo.osm.pbf, 24648, 6223, 6000, 0"
    })
    void countsTheObjectsOfOsmExtracts(String name, long nodes, long ways, long highways, long relations) {
        assertThat(NetworkReader.read(DATA.resolve("osm").resolve(name)).counts())
                .extractingByKeys("nodes", "ways", "highways", "relations")
                .containsExactly(nodes, ways, highways, relations);
    }

    @ParameterizedTest
    @CsvSource({
        "tntp/SiouxFalls/SiouxFalls_trips.tntp, 528, 360600",
        "tntp/Anaheim/Anaheim_trips.tntp, 1406, 104694.40",
        "tntp/Chicago-Sketch/ChicagoSketch_trips.tntp, 93513, 1260907.44",
        "tntp/Braess-Example/Braess_trips.tntp, 1, 6",
        "orhp/SiouxFalls/SiouxFalls_trips (GA).tntp, 58, 100000",
        "orhp/Pittsburgh/pitts_trips_new_0716.tntp.txt, 112, 22400",
        "gmns/lima/demand.csv, 13000, 32041"
    })
    void readsOriginDestinationTables(String name, int pairs, double trips) {
        OdTable table = OdFile.read(DATA.resolve(name)).table();
        assertThat(table.pairs()).hasSize(pairs);
        assertThat(table.total()).isCloseTo(trips, within(0.005));
    }

    @Test
    void thePublishedFlowsHaveTheCostsThatTheLinksGive() {
        LinkNetwork network = NetworkReader.asWritten(DATA.resolve("tntp/Anaheim/Anaheim_net.tntp"))
                .network();
        List<FlowFile.Row> flows =
                FlowFile.read(DATA.resolve("tntp/Anaheim/Anaheim_flow.tntp")).rows();
        assertThat(flows).hasSize(914);
        for (int i = 0; i < flows.size(); i++) {
            LinkNetwork.Link link = network.links().get(i);
            double cost = link.freeFlowTime()
                    * (1 + link.b() * Math.pow(flows.get(i).volume() / link.capacity(), link.power()));
            assertThat(cost).isCloseTo(flows.get(i).cost(), within(1e-9));
        }
    }

    @Test
    void saysWhyTimesByHourAreNotRead() {
        assertThatThrownBy(() -> NetworkPart.read(DATA.resolve("manhattan/santi/week.csv")))
                .hasMessageContaining("each hour");
    }
}
