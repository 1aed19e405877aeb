package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IdOrderTest {
    @Test
    void ordersDenseAndSparseIdsAsASortDoes() {
        Random random = new Random(1);
        for (int size : new int[] {0, 1, 2, 50, 1000}) {
            for (long gap : new long[] {1, 3, 40, 100_000}) {
                long first = random.nextLong(1L << 34);
                long[] ids = random.longs(first, first + gap * size + 1)
                        .distinct()
                        .limit(size)
                        .toArray();

                int[] places = IdOrder.of(size, place -> ids[place]);

                assertThat(Arrays.stream(places).mapToLong(place -> ids[place]).toArray())
                        .containsExactly(Arrays.stream(ids).sorted().toArray());
            }
        }
    }
}
