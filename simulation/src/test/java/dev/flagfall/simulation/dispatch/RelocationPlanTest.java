package dev.flagfall.simulation.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.scenario.Relocation;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelocationPlanTest {
    private static final int ZONES = 6;

    @Test
    void movesAsManyAsCanBeMovedInTheLeastTimeLikeBruteForce() {
        Random random = new Random(1);
        int shortOfVehicles = 0;
        for (int round = 0; round < 400; round++) {
            int[] upper = random.ints(ZONES, 2, 5).map(half -> 2 * half).toArray();
            int[] available = IntStream.range(0, ZONES)
                    .map(zone -> random.nextBoolean() ? upper[zone] + random.nextInt(4) : random.nextInt(upper[zone]))
                    .toArray();
            int[] movable = random.ints(ZONES, 0, 5).toArray();
            long[] millis = random.longs(ZONES * ZONES, 0, 20).toArray();
            int[] spare = IntStream.range(0, ZONES)
                    .map(zone -> Math.min(movable[zone], Math.max(0, available[zone] - upper[zone])))
                    .toArray();
            int[] lack = IntStream.range(0, ZONES)
                    .map(zone -> Math.max(0, upper[zone] / 2 - available[zone]))
                    .toArray();
            long best = best(0, spare, lack, millis);
            shortOfVehicles += IntStream.of(spare).sum() < IntStream.of(lack).sum() ? 1 : 0;
            RelocationPlan plan = new RelocationPlan(IntStream.of(upper)
                    .mapToObj(above -> new Relocation(true, Duration.ZERO, above, 0.5, 1, Duration.ZERO, 0))
                    .toList());

            long worth = 0;
            for (RelocationPlan.Move move : plan.moves(available, movable, (from, to) -> millis[from * ZONES + to])) {
                spare[move.from()] -= move.vehicles();
                lack[move.to()] -= move.vehicles();
                worth += move.vehicles() * (1000 - millis[move.from() * ZONES + move.to()]);
            }

            assertThat(IntStream.concat(IntStream.of(spare), IntStream.of(lack)))
                    .allMatch(left -> left >= 0);
            assertThat(worth).isEqualTo(best);
        }
        assertThat(shortOfVehicles).isBetween(50, 350);
    }

    /** Tries every number of vehicles on every pair of zones. One more move outweighs any saving of time. */
    private static long best(int pair, int[] spare, int[] lack, long[] millis) {
        if (pair == millis.length) {
            return 0;
        }
        long best = 0;
        for (int moved = Math.min(spare[pair / ZONES], lack[pair % ZONES]); moved >= 0; moved--) {
            spare[pair / ZONES] -= moved;
            lack[pair % ZONES] -= moved;
            best = Math.max(best, moved * (1000 - millis[pair]) + best(pair + 1, spare, lack, millis));
            spare[pair / ZONES] += moved;
            lack[pair % ZONES] += moved;
        }
        return best;
    }
}
