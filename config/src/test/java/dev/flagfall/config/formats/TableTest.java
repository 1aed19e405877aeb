package dev.flagfall.config.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<String> ROWS = List.of("1 40.75 1250.0", "2 -3.5 12.5");

    @TempDir
    Path folder;

    private final Tally tally = new Tally();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,lat,length\n1,40.75,1250\n2,-3.5,12.5\n",
                "Nodes, by id;;\n;;\nID;Lat;Length (m)\r\n1,0;40,750;1.250\r\n\r\n2,0;-3,5;12,5 m",
                "sep=,\n\"id\", \"lat\", \"length\"\n\"1\",\"40.75\",\"1,250\"\n2 , -3.5 , 12.5,,\n",
                "The id and lat of each\n# id  lat length\n 1  40.75\t1250\n2 -3.5 12.5 \n",
                "number\tnorth\tsize\n1\t40.75\t1250\n2\t-3.5\t12.5\n",
                "1,40.75,1250\n2,-3.5,12.5\n",
                "Nodes 2024;;\n1;40,75;1250\n2;-3,5;12,5\n",
                "id|lat|length\n1|40.75|1250\n\uFEFFid|lat|length\n2|-3.5|12.5\n"
            })
    void readsTheSameRowsHoweverTheyAreSaved(String text) throws IOException {
        assertThat(read(write(text))).isEqualTo(ROWS);
    }

    @Test
    void findsColumnsByNameAndUnit() throws IOException {
        Header header = Table.headerOf(write(",From_Node,Speed [km/h]\n0,1,2\n"), "fromnode");
        assertThat(header.column("source", "from(node)?")).isEqualTo(1);
        assertThat(header.column("speedkmh")).isEqualTo(2);
        assertThat(header.unit(header.column("speed"))).isEqualTo("km/h");
        assertThat(header.has("to")).isFalse();
        assertThat(Table.headerOf(write("1,2\n3,4\n"), "id").isPresent()).isFalse();
    }

    @Test
    void neverTakesARowOfDataForTheHeader() throws IOException {
        assertThat(Table.headerOf(write("taxi,firm,km,fare\nx,y,1,2\n"), "x", "y")
                        .line())
                .isEqualTo(1);
    }

    @Test
    void aStrayQuoteSpoilsOneRowAndLinesAreCountedThroughQuotedCells() throws IOException {
        try (Table table = Table.open(write("id,name\n1,\"a \"\"b\"\",\nc\"\n2,\"d\n3\n4,e\n"), tally, "id", "name")) {
            assertThat(table.next()).isTrue();
            assertThat(table.text(1)).isEqualTo("a \"b\",\nc");
            assertThat(table.next()).isTrue();
            assertThat(table.refusal("bad")).hasMessageEndingWith(":6: bad");
            assertThatThrownBy(() -> table.require("x", "x")).hasMessageContainingAll("like x", "id, name");
        }
        assertThat(tally.report("").entries())
                .containsExactly(new ImportReport.Entry("cut-off or malformed row", 2, 4, true));
    }

    @Test
    void saysWhenADecimalMarkIsAGuess() throws IOException {
        assertThat(read(write("id;lat;length\n1;2;1,250\n"))).containsExactly("1 2.0 1.25");
        assertThat(tally.report("").toString()).contains("read as a decimal mark");
    }

    @Test
    void readsDecimalsToTheSameBitsAsTheJdk() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String text = String.format(Locale.ROOT, "%." + random.nextInt(18) + "f", random.nextGaussian() * 100);
            assertThat(Numbers.decimal(text, 0, text.length(), '.')).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void readsFilesInsideAZipArchive() throws IOException {
        Path one = zip("one", "id,lat,length\n1,40.75,1250\n2,-3.5,12.5\n", "a.csv", "__MACOSX/._a.csv");
        assertThat(read(one)).isEqualTo(ROWS);
        Path two = zip("two", "1,40.75,1250\n2,-3.5,12.5\n", "feed/Stops.txt", "feed/b.txt", "../up.txt");
        assertThat(Archive.files(two)).containsExactly(two.resolve("feed/Stops.txt"), two.resolve("feed/b.txt"));
        assertThat(read(Archive.find(two, "stops\\.txt").orElseThrow())).isEqualTo(ROWS);
        assertThatThrownBy(() -> read(two.resolve("c.txt"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> read(zip("big", " ".repeat(34 << 20), "a"))).hasMessageContaining("500 times");
    }

    private List<String> read(Path path) {
        List<String> rows = new ArrayList<>();
        try (Table table = Table.open(path, tally, "id", "lat", "length")) {
            while (table.next()) {
                rows.add(table.id(0) + " " + table.coordinate(1) + " " + table.number(2));
            }
        }
        return rows;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table"), text);
    }

    private Path zip(String name, String text, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(text.getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
