package dev.flagfall.config.formats.trips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.TripFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Apache's own writer makes the files. Those with gzip and Zstandard, from Arrow, are among the real data. */
class ParquetTest {
    private static final int ROWS = 300;
    private static final long START = TripTable.secondOf(LocalDateTime.parse("2024-01-01T08:00"));
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message trips {
              optional group tags (LIST) { repeated group list { optional binary element (STRING); } }
              required int64 pickup_datetime (TIMESTAMP(MICROS,false));
              optional int96 dropoff_datetime;
              optional group start { optional double lon; optional float lat; }
              optional binary end_node (STRING);
              optional int32 fare (DECIMAL(9,2));
              required int64 distance_m;
            }""");

    @TempDir
    Path folder;

    private Town town;

    @BeforeEach
    void buildOneStreet() throws IOException {
        town = new Town(folder);
    }

    @ParameterizedTest
    @CsvSource({"PARQUET_1_0, SNAPPY, true", "PARQUET_2_0, SNAPPY, false", "PARQUET_2_0, UNCOMPRESSED, true"})
    void givesWhatTheSameRowsGiveAsText(WriterVersion version, CompressionCodecName codec, boolean dictionary)
            throws IOException {
        StringBuilder csv =
                new StringBuilder("pickup_datetime,dropoff_datetime,start.lon,start.lat,end_node,fare,distance_m\n");
        for (int i = 0; i < ROWS; i++) {
            csv.append(String.join(
                    ",",
                    TripTable.timeOf(START + 7L * i).toString(),
                    TripTable.timeOf(START + 8L * i + 90).toString(),
                    i % 7 == 0 ? "," : "-74," + (40.7f + i % 4 / 100f),
                    i % 11 == 0 ? "" : Integer.toString(i % 3),
                    i % 5 == 0 ? "" : Double.toString((500 + i) / 100.0),
                    1000 + i + "\n"));
        }
        Path parquet = write(version, codec, dictionary, ROWS);
        for (String period : List.of("period.from=2024-01-01", "period.from=2024-01-01 08:20")) {
            TripFile text = town.read(csv.toString(), period);
            TripFile stored = town.read(parquet, period);
            assertThat(Town.lines(stored)).hasSizeGreaterThan(90).isEqualTo(Town.lines(text));
            assertThat(stored.report()).isEqualTo(text.report());
        }
    }

    @Test
    void aDamagedFileGivesAFullAccountOrAClearError() throws IOException {
        Path parquet = write(WriterVersion.PARQUET_2_0, CompressionCodecName.UNCOMPRESSED, true, 20);
        Town.mutate(parquet, Town.rounds(100), () -> town.read(parquet));
        Files.write(parquet, Arrays.copyOf(Files.readAllBytes(parquet), 500));
        assertThatThrownBy(() -> town.read(parquet)).hasMessageContaining("cut off");
    }

    @Test
    void refusesAFileThatClaimsAnAbsurdSize() throws IOException {
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(
                        1, List.of(new SchemaElement("root")), 0, List.of(new RowGroup(List.of(), 0, 900_000_000))),
                footer);
        ByteBuffer file = ByteBuffer.allocate(footer.size() + 12).order(ByteOrder.LITTLE_ENDIAN);
        file.put("PAR1".getBytes(UTF_8))
                .put(footer.toByteArray())
                .putInt(footer.size())
                .put("PAR1".getBytes(UTF_8));
        assertThatThrownBy(() -> town.read(Files.write(folder.resolve("huge"), file.array())))
                .hasMessageContaining("more rows than the limit");
    }

    private Path write(WriterVersion version, CompressionCodecName codec, boolean dictionary, int rows)
            throws IOException {
        Path file = folder.resolve("parquet");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withType(SCHEMA)
                .withWriterVersion(version)
                .withCompressionCodec(codec)
                .withDictionaryEncoding(dictionary)
                .withPageWriteChecksumEnabled(!dictionary)
                .withMinRowCountForPageSizeCheck(10)
                .withPageRowCountLimit(40)
                .withRowGroupRowCountLimit(130)
                .build()) {
            for (int i = 0; i < rows; i++) {
                long dropoff = START + 8L * i + 90;
                Group row = new SimpleGroup(SCHEMA)
                        .append("pickup_datetime", (START + 7L * i) * 1_000_000 + 999)
                        .append(
                                "dropoff_datetime",
                                new NanoTime((int) (dropoff / 86_400) + 2_440_588, dropoff % 86_400 * 1_000_000_000))
                        .append("distance_m", 1000L + i);
                row.addGroup("tags").addGroup("list").append("element", "a");
                if (i % 7 != 0) {
                    row.addGroup("start").append("lon", -74.0).append("lat", 40.7f + i % 4 / 100f);
                }
                if (i % 11 != 0) {
                    row.append("end_node", Integer.toString(i % 3));
                }
                writer.write(i % 5 == 0 ? row : row.append("fare", 500 + i));
            }
        }
        return file;
    }
}
