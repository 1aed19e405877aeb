package dev.flagfall.config.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsEachEncodingPlainOrGzipped(String charset, boolean marked) throws IOException {
        String text = "a,b\n".repeat(5000) + "Café 5 €\n".repeat(5000);
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        assertThat(read(bytes)).isEqualTo(text);
        assertThat(read(gzip(bytes))).isEqualTo(text);
    }

    @Test
    void refusesGzipCutOffAtAnyByte() throws IOException {
        byte[] whole = gzip("a,b\n1,2\n".repeat(5000).getBytes(UTF_8));
        for (int length = 2; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(part))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void refusesGzipThatUnpacksToAnAbsurdSize() throws IOException {
        byte[] spaces = new byte[40 << 20];
        Arrays.fill(spaces, (byte) ' ');
        Path file = Files.write(folder.resolve("big"), gzip(spaces));
        assertThatThrownBy(() -> TextFile.open(file).skip(Long.MAX_VALUE)).hasMessageContaining("500 times");
    }

    @Test
    void namesWhatIsNotText() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> read(noise)).hasMessageContaining("binary");
        assertThatThrownBy(() -> read(new byte[5000])).hasMessageContaining("binary");
        assertThatThrownBy(() -> read("PAR1\025\004".getBytes(UTF_8))).hasMessageContaining("Parquet");
        assertThatThrownBy(() -> read("PK\003\004..stops.txt".getBytes(UTF_8))).hasMessageContaining("zip");
        assertThatThrownBy(() -> read("PK\003\004..xl/workbook".getBytes(UTF_8)))
                .hasMessageContaining("xlsx");
        assertThatThrownBy(() -> read("\uFEFF\n".getBytes(UTF_8))).hasMessageContaining("is empty");
        assertThatThrownBy(() -> TextFile.open(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFile.open(folder.resolve("absent"))).hasMessageContaining("no such file");
    }

    @Test
    void knowsTheKindOfFileByItsContent() throws IOException {
        assertThat(kind("{\"graph\": {}, \"edges\": []}")).isEqualTo(FileKind.NETWORK);
        assertThat(kind("{\"city\": {\"nodes\": 3}}")).isEqualTo(FileKind.SCENARIO);
        assertThat(kind("# a, b\ndescription: one, two\nrun:\n  seed: 1\n")).isEqualTo(FileKind.SCENARIO);
        assertThat(kind("{run: {seed: 1}, extends: a}")).isEqualTo(FileKind.SCENARIO);
        assertThat(kind("Exported: today\no_lat;o_lon;time\n1;2;3\n")).isEqualTo(FileKind.TRIPS);
        assertThatThrownBy(() -> kind("<?xml version=\"1.0\"?><svg/>")).hasMessageContainingAll("XML", "not supported");
    }

    private FileKind kind(String text) throws IOException {
        return FileKind.of(Files.writeString(folder.resolve("file"), text));
    }

    private String read(byte[] bytes) throws IOException {
        try (BufferedReader text = TextFile.open(Files.write(folder.resolve("file"), bytes))) {
            return text.lines().collect(Collectors.joining("\n", "", "\n"));
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
