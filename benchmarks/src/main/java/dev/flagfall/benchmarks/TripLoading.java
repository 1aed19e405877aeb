package dev.flagfall.benchmarks;

import blue.strategic.parquet.ParquetWriter;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.api.cli.Flagfall;
import dev.flagfall.config.city.TripTable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/**
 * Times {@code flagfall check} on a generated month of yellow cabs, and on ten times as much with one day chosen.
 * Each command has a new process with a heap of 1 GB. The files take 5 GB, in the given folder or a temporary one.
 */
public final class TripLoading {
    private static final int ROWS = 3_000_000;
    private static final int MONTH_SECONDS = 31 * 86_400;
    private static final long START = TripTable.secondOf(LocalDateTime.parse("2025-01-01T00:00"));

    /** The city is a grid of 64 by 64 nodes, in 16 by 16 zones. */
    private static final int SIDE = 64;

    private static final int ZONE_SIDE = 4;
    private static final int ZONES = SIDE / ZONE_SIDE * SIDE / ZONE_SIDE;
    private static final double BLOCK_DEGREES = 0.0015;

    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message schema {
              optional int32 VendorID;
              optional int64 tpep_pickup_datetime (TIMESTAMP(MICROS,false));
              optional int64 tpep_dropoff_datetime (TIMESTAMP(MICROS,false));
              optional int32 passenger_count; optional double trip_distance; optional int32 RatecodeID;
              optional binary store_and_fwd_flag (STRING); optional int32 PULocationID; optional int32 DOLocationID;
              optional int32 payment_type; optional double fare_amount; optional double extra; optional double mta_tax;
              optional double tip_amount; optional double tolls_amount; optional double improvement_surcharge;
              optional double total_amount; optional double congestion_surcharge; optional double Airport_fee;
            }""");

    private final Path folder;

    private TripLoading(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = args.length > 0 ? Path.of(args[0]) : Files.createTempDirectory("trips");
        TripLoading benchmark = new TripLoading(folder);
        if (!Files.exists(folder.resolve("ten.csv"))) {
            benchmark.writeCity();
            benchmark.writeMonth();
            benchmark.writeTenMonths();
        }
        String[] day = {"--set", "demand.period.from=2025-01-15", "--set", "demand.period.until=2025-01-16"};
        benchmark.time("zones.csv");
        benchmark.time("points.csv");
        benchmark.time("zones.parquet");
        benchmark.time("ten.csv", day);
        benchmark.time("ten", day);
        if (args.length == 0) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void time(String file, String... options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElse("java")));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-Xmx1g", "-cp", System.getProperty("java.class.path"), Timed.class.getName()));
        command.addAll(List.of("check", folder.resolve(file).toString()));
        command.addAll(List.of("--network", folder.resolve("network.json").toString()));
        command.addAll(List.of("--zones", folder.resolve("zones.json").toString()));
        command.addAll(List.of(options));
        Stopwatch watch = new Stopwatch();
        Process check = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (check.waitFor() != 0) {
            throw new IllegalStateException(report);
        }
        String summary = report.lines().findFirst().orElseThrow().replace(folder + File.separator, "");
        System.out.printf(
                Locale.ROOT,
                "%5.1f s, %s s of CPU  %s%n",
                watch.seconds(),
                report.lines().reduce((a, b) -> b).orElseThrow(),
                summary);
    }

    /** The command line, which prints its CPU seconds as it exits. */
    public static final class Timed {
        private Timed() {}

        public static void main(String[] args) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> System.out.printf(
                            Locale.ROOT,
                            "%5.1f%n",
                            ProcessHandle.current()
                                            .info()
                                            .totalCpuDuration()
                                            .orElseThrow()
                                            .toMillis()
                                    / 1e3)));
            Flagfall.main(args);
        }
    }

    private void writeCity() throws IOException {
        List<Object> nodes = new ArrayList<>();
        List<Object> links = new ArrayList<>();
        List<Object> features = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            int column = node % SIDE;
            int row = node / SIDE;
            nodes.add(Map.of("id", node, "x", lon(column), "y", lat(row)));
            if (column > 0) {
                links.add(Map.of("source", node, "target", node - 1));
            }
            if (row > 0) {
                links.add(Map.of("source", node, "target", node - SIDE));
            }
            if (column % ZONE_SIDE == 0 && row % ZONE_SIDE == 0) {
                double[][] ring = new double[5][];
                Arrays.setAll(ring, i -> new double[] {
                    lon(column - 0.5 + (i == 1 || i == 2 ? ZONE_SIDE : 0)),
                    lat(row - 0.5 + (i == 2 || i == 3 ? ZONE_SIDE : 0))
                });
                features.add(Map.of(
                        "properties", Map.of("LocationID", features.size() + 1),
                        "geometry", Map.of("type", "Polygon", "coordinates", new double[][][] {ring})));
            }
        }
        ObjectMapper json = new ObjectMapper();
        json.writeValue(
                folder.resolve("network.json").toFile(), Map.of("nodes", nodes, "links", links, "directed", false));
        json.writeValue(
                folder.resolve("zones.json").toFile(), Map.of("type", "FeatureCollection", "features", features));
    }

    private static double lon(double column) {
        return -74 + column * BLOCK_DEGREES;
    }

    private static double lat(double row) {
        return 40.7 + row * BLOCK_DEGREES;
    }

    /** In no order, and in the layouts of 2025 and of 2015, whose coordinates have 15 decimals. */
    private void writeMonth() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> names =
                SCHEMA.getFields().stream().map(field -> field.getName()).toList();
        try (Writer zones = Files.newBufferedWriter(folder.resolve("zones.csv"));
                Writer points = Files.newBufferedWriter(folder.resolve("points.csv"));
                ParquetWriter<List<Object>> parquet = ParquetWriter.writeFile(
                        SCHEMA, folder.resolve("zones.parquet").toFile(), (row, cells) -> {
                            for (int i = 0; i < row.size(); i++) {
                                cells.write(names.get(i), row.get(i));
                            }
                        })) {
            String header = String.join(",", names) + "\n";
            zones.write(header);
            points.write(header.replace(
                    "PULocationID,DOLocationID",
                    "pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude"));
            for (int i = 0; i < ROWS; i++) {
                List<Object> row = row(random);
                parquet.write(row);
                List<String> cells =
                        new ArrayList<>(row.stream().map(TripLoading::text).toList());
                zones.write(String.join(",", cells) + "\n");
                cells.set(7, lon(random.nextDouble(SIDE)) + "," + lat(random.nextDouble(SIDE)));
                cells.set(8, lon(random.nextDouble(SIDE)) + "," + lat(random.nextDouble(SIDE)));
                points.write(String.join(",", cells) + "\n");
            }
        }
    }

    private static List<Object> row(SplittableRandom random) {
        long pickup = (START + random.nextInt(MONTH_SECONDS)) * 1_000_000;
        long dropoff = pickup + random.nextLong(120, 2400) * 1_000_000;
        int cents = random.nextInt(300, 6000);
        int tip = random.nextInt(cents / 4);
        List<Object> row = new ArrayList<>(List.of(random.nextInt(1, 3), pickup, dropoff, random.nextInt(1, 5)));
        row.addAll(List.of(
                random.nextInt(10, 1200) / 100.0, 1, "N", random.nextInt(ZONES) + 1, random.nextInt(ZONES) + 1));
        row.addAll(List.of(1, cents / 100.0, 1.0, 0.5, tip / 100.0, 0.0, 1.0, (cents + tip + 500) / 100.0, 2.5, 0.0));
        return row;
    }

    private static String text(Object cell) {
        return cell instanceof Long micros
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME
                        .format(TripTable.timeOf(micros / 1_000_000))
                        .replace('T', ' ')
                : cell.toString();
    }

    /** One table of text, and a folder of Parquet files. */
    private void writeTenMonths() throws IOException {
        Path months = Files.createDirectories(folder.resolve("ten"));
        try (OutputStream joined = Files.newOutputStream(folder.resolve("ten.csv"))) {
            for (int i = 0; i < 10; i++) {
                Files.copy(folder.resolve("zones.parquet"), months.resolve(i + ".parquet"));
                Files.copy(folder.resolve("zones.csv"), joined);
            }
        }
    }
}
