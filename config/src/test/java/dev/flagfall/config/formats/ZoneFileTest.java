package dev.flagfall.config.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneFileTest {
    private static final RoadNetwork GRID = RoadNetwork.grid(2, 100, 10);

    @TempDir
    private Path folder;

    private ZoneFile read(String text) throws IOException {
        return ZoneFile.read(Files.writeString(folder.resolve("zones.csv"), text), GRID, 3);
    }

    private static List<String> byNode(ZoneFile file) {
        return IntStream.range(0, 4)
                .map(file.zones()::ofNode)
                .mapToObj(file.zones().names()::get)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,zone\n0,10\n1,2\n2,10\n3,2\n",
                "0,10\n1,2\n2,10\n3,2",
                "Our zones\r\n\r\nZone ID;x;Node_ID\r\n2,0;5;3\r\n10;5;0\r\n2;5;1\r\n10;5;2.0\r\n10;5;2\r\n",
                "id\tdistrict\n0\tz10\n1\tz2\n2\tZ10\n3\tz2\n"
            })
    void readsATableHoweverItWasSaved(String text) throws IOException {
        ZoneFile file = read(text);

        assertThat(byNode(file)).containsExactly("z10", "z2", "z10", "z2");
        assertThat(file.zones().names()).containsExactly("z2", "z10");
    }

    @Test
    void namesAreMadeFitForKeysAndStayApart() throws IOException {
        assertThat(byNode(read("node,zone\n0,São Bento\n1,西\n2,东\n3,东\n")))
                .containsExactly("Sao_Bento", "z_-2", "z_", "z_");
    }

    @Test
    void strangeNodesAreDroppedAndMissingOnesJoinANeighbor() throws IOException {
        ZoneFile file = read("node,zone\n0,a\n1,a\n2,\n77,c\n3,Upper, East\n");

        assertThat(byNode(file)).containsOnly("a");
        assertThat(file.report().entries())
                .extracting(entry -> entry.count() + " " + entry.cause().substring(0, 14))
                .containsExactly("1 node without a", "1 node that is n", "1 cut-off or mal", "2 node without a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "node,zone/0,a/1,b/0,b | :4: node \"0\" is in zone \"b\" here, and in \"a\" above",
                "node,zone/8,a | gives no node of the network a zone",
                "lat,lon,zone/0,0,a | no column is named like node",
                "0,a/1,b/2,c/3,d | has 4 zones, and the limit is 3"
            })
    void refusesWithTheReason(String lines, String reason) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
