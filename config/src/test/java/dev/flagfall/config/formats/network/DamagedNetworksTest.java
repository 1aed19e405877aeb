package dev.flagfall.config.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.NetworkImport;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.formats.osm.OsmFiles;
import dev.flagfall.config.scenario.City;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to a file, it gives a sound value or an {@link InputException}. */
class DamagedNetworksTest {
    private static final int CASES = Integer.getInteger("flagfall.mutations", 25);
    private static final List<String> DIRT = List.of(
            "",
            "-",
            "\"",
            ",",
            ";",
            ":",
            "\n",
            "\t",
            " ",
            "<",
            ">",
            "&",
            "~",
            ".",
            "0",
            "NaN",
            "1e999",
            "1e308",
            "99999999999999999999",
            "é");

    @TempDir
    Path folder;

    @Test
    void networksInOneFile() throws IOException {
        for (String text :
                List.of(XmlNetworksTest.GRAPHML, XmlNetworksTest.MATSIM, OsmFiles.XML, TntpNetworkTest.NET)) {
            damage("file", text.getBytes(UTF_8), DamagedNetworksTest::checkNetwork);
        }
        damage("file", OsmFiles.pbf(false, "DenseNodes"), DamagedNetworksTest::checkNetwork);
        damage("file", OsmFiles.pbf(true, "DenseNodes"), DamagedNetworksTest::checkNetwork);
    }

    @Test
    void eachFileOfAFolder() throws IOException {
        String points =
                "{'type':'FeatureCollection','features':[{'id':10,'geometry':{'type':'Point','coordinates':[5,5]}},"
                        + "{'properties':{'id':11},'geometry':{'type':'Point','coordinates':[5285,5]}}]}";
        Consumer<Path> check = file -> checkNetwork(folder);
        Files.writeString(folder.resolve("node.csv"), NetworkTablesTest.GMNS_NODES);
        damage("link.csv", "1,10,11\n2,11,10\n3,11,12\n".getBytes(UTF_8), check);
        damage("link.csv", NetworkTablesTest.GMNS_LINKS.getBytes(UTF_8), check);
        damage("node.csv", NetworkTablesTest.GMNS_NODES.getBytes(UTF_8), check);
        damage("node.csv", points.replace('\'', '"').getBytes(UTF_8), check);
        damage("config.csv", "dataset_name,long_length,speed,crs\nT,mile,mph,4326\n".getBytes(UTF_8), check);
    }

    @Test
    void originDestinationTables() throws IOException {
        for (String text : List.of(
                "<TOTAL OD FLOW> 9\n\nOrigin 1\n 1 : 0.0; 2 : 2.5;\nOrigin 2\n1 : 6.5;\n",
                "o_zone_id,d_zone_id,volume\n1,2,2.5\n2,1,7\n",
                ",1,2\n1,0,2.5\n2,7,0\n")) {
            damage(
                    "file",
                    text.getBytes(UTF_8),
                    file -> assertThat(OdFile.read(file).table().pairs())
                            .isNotEmpty()
                            .allMatch(pair -> pair.trips() > 0 && Double.isFinite(pair.trips())));
        }
    }

    private static void checkNetwork(Path path) {
        NetworkImport network = NetworkReader.open(path, City.Format.UNSET);
        for (LinkNetwork.Link link : network.asWritten().network().links()) {
            assertThat(DoubleStream.of(
                            link.capacity(), link.length(), link.freeFlowTime(), link.b(), link.power(), link.toll()))
                    .allMatch(value -> value >= 0 && Double.isFinite(value));
        }
        if (network.hasPositions()) {
            RoadNetwork roads = network.drivable().network();
            for (int link = 0; link < roads.links(); link++) {
                assertThat(roads.length(link) + roads.x(roads.to(link)) + roads.y(roads.to(link)))
                        .isFinite();
            }
        }
    }

    /** Leaves the file whole at the end. */
    private void damage(String name, byte[] whole, Consumer<Path> check) throws IOException {
        Random random = new Random(whole.length);
        for (int i = 0; i < CASES; i++) {
            byte[] bytes = whole;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                bytes = mutated(bytes, random);
            }
            try {
                check.accept(Files.write(folder.resolve(name), bytes));
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(new String(bytes, UTF_8), e);
            }
        }
        check.accept(Files.write(folder.resolve(name), whole));
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int kind = random.nextInt(10);
        int to = kind == 0 ? bytes.length : Math.min(bytes.length, from + (kind < 4 ? 1 : random.nextInt(6)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        out.writeBytes(
                kind < 4
                        ? new byte[] {(byte) random.nextInt(256)}
                        : DIRT.get(random.nextInt(DIRT.size())).getBytes(UTF_8));
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
