package dev.flagfall.api.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Charter CHARTER = new Charter("杭州\u0085", "town", "description: a\n", List.of(), List.of());
    private static final Mark CHANGE =
            new Mark(7, List.of(1L), Status.PAUSED, new Speed(Double.POSITIVE_INFINITY), Map.of("demand.scale", "2"));

    @TempDir
    Path dir;

    private static Mark progress(long time) {
        return new Mark(time, List.of(1L), Status.RUNNING, new Speed(0.5), Map.of());
    }

    @Test
    void progressAloneDoesNotGrowItAndLosesNoChange() throws IOException {
        Path file = dir.resolve("1.journal");
        Journal journal = Journal.create(file, CHARTER, CHANGE);
        LongStream.rangeClosed(8, 3500).forEach(time -> journal.append(progress(time), false));

        assertThat(Files.readAllLines(file)).hasSizeLessThan(1010);
        assertThat(Journal.read(file).charter()).isEqualTo(CHARTER);
        assertThat(Journal.read(file).marks()).containsExactly(CHANGE, progress(3500));
    }

    @Test
    void aLastLineTornAnywhereIsDroppedAndWrittenOver() throws IOException {
        Path file = dir.resolve("1.journal");
        Journal journal = Journal.create(file, CHARTER, CHANGE);
        int before = (int) Files.size(file);
        journal.append(CHANGE, false);
        byte[] whole = Files.readAllBytes(file);

        for (int length = before; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            Journal.read(file).append(progress(9), false);

            assertThat(Journal.read(file).marks()).containsExactly(CHANGE, progress(9));
        }
    }

    @Test
    void aFlippedBitAnywhereElseIsNoticed() throws IOException {
        Path file = dir.resolve("1.journal");
        Journal.create(file, CHARTER, CHANGE).append(CHANGE, false);
        byte[] whole = Files.readAllBytes(file);

        for (int index = 0; index < whole.length - 1; index++) {
            byte[] damaged = whole.clone();
            damaged[index] ^= 1;
            Files.write(file, damaged);

            assertThatThrownBy(() -> Journal.read(file)).hasMessageContaining("is damaged");
        }
    }
}
