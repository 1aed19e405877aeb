package dev.flagfall.config.formats.trips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A street of nodes 0 to 3, which runs north from -74, 40.7 in steps of 0.01 degrees, and files to read on it. */
final class Town {
    private final Path folder;
    private final NetworkFile street;

    Town(Path folder) throws IOException {
        this.folder = folder;
        street = NetworkReader.read(write("network", """
                {"directed": false,
                 "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}, {"source": 2, "target": 3}],
                 "nodes": [{"id": 0, "x": -74.0, "y": 40.7}, {"id": 1, "x": -74.0, "y": 40.71},
                           {"id": 2, "x": -74.0, "y": 40.72}, {"id": 3, "x": -74.0, "y": 40.73}]}"""));
    }

    /** The demand with these keys, which are given without "demand.". */
    static Demand demand(Path trips, String... keys) {
        return Settings.empty()
                .with("test", List.of("city.network=unread", "demand.trips=" + trips))
                .with("test", Stream.of(keys).map(key -> "demand." + key).toList())
                .bind()
                .demand();
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    TripFile read(String table, String... keys) throws IOException {
        return read(write("trips", table), keys);
    }

    TripFile read(Path trips, String... keys) {
        return TripReader.read(demand(trips, keys), street);
    }

    /** Each trip as its pickup, origin, destination, seconds, meters and fare. */
    static List<String> lines(TripFile file) {
        TripTable trips = file.trips();
        return IntStream.range(0, trips.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%s %d>%d %.0fs %.0fm %.2f",
                        TripTable.timeOf(trips.pickup(i)),
                        trips.origin(i),
                        trips.destination(i),
                        trips.rideSeconds(i),
                        trips.meters(i),
                        trips.fare(i)))
                .toList();
    }

    /** Changes, removes or cuts off bytes of a file, time after time. Reading must balance its books or refuse it. */
    static void mutate(Path file, int rounds, Supplier<TripFile> read) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        String dirt = "\",;:{}[]<>\n\r\t -./09eT\0\1\177\200\377";
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = round % 10 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
            for (int i = random.nextInt(3); i >= 0; i--) {
                int at = random.nextInt(bytes.length);
                if (random.nextInt(8) == 0) {
                    System.arraycopy(bytes, at + 1, bytes, at, bytes.length - at - 1);
                } else {
                    bytes[at] = (byte)
                            (random.nextBoolean() ? dirt.charAt(random.nextInt(dirt.length())) : random.nextInt());
                }
            }
            Files.write(file, bytes);
            try {
                TripFile trips = read.get();
                long dropped = trips.report().entries().stream()
                        .filter(ImportReport.Entry::dropped)
                        .mapToLong(ImportReport.Entry::count)
                        .sum();
                assertThat(trips.kept() + dropped).isEqualTo(trips.rows());
                assertThat(trips.trips().size()).isEqualTo(trips.kept());
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.getParent().toString());
                refused++;
            }
        }
        Files.write(file, whole);
        assertThat(refused).isBetween(1, rounds - 1);
    }

    /** The rounds of a mutation test, which {@code -Dflagfall.mutations} raises for a longer search. */
    static int rounds(int usual) {
        return Integer.getInteger("flagfall.mutations", usual);
    }
}
