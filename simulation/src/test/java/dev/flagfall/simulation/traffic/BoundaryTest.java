package dev.flagfall.simulation.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.ZoneTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundaryTest {
    private static final long STEP = 10_000;

    /** Link 0 leads from zone 0 into zone 1, in two lanes. Vehicles with negative numbers take no room. */
    private final Boundary<Integer> boundary;

    private final List<Integer> crossed = new ArrayList<>();

    BoundaryTest() {
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        roads.link(roads.node("a", 0, 0), roads.node("b", 100, 0), 100, 10, 2).link(1, 0, 100, 10);
        RoadNetwork network = roads.build();
        ZoneMap zones = new ZoneMap(network, new ZoneTable(List.of("a", "b"), new int[] {0, 1}));
        boundary = new Boundary<>(network, zones, 0, vehicle -> vehicle < 0 ? 0 : 1);
    }

    private void step(double supply) {
        boundary.open(1, supply, STEP);
        boundary.release(crossed::add);
    }

    private void arrive(int vehicle) {
        if (boundary.pass(0, vehicle)) {
            crossed.add(vehicle);
        }
    }

    @Test
    void flowNeverExceedsSupplyAndQueuesKeepTheirOrder() {
        Random random = new Random(1);
        int arrived = 0;
        int longest = 0;
        // The least that supply has been ahead of flow, so that every run of steps is checked.
        double least = 0;
        double supplied = 0;
        for (int step = 0; step < 2000; step++) {
            double supply = 0.2 * random.nextDouble();
            step(supply);
            for (int more = random.nextInt(step / 100 % 2 == 0 ? 7 : 2); more > 0; more--) {
                arrive(arrived++);
            }
            supplied += 2 * supply * 10;

            assertThat(crossed.size() - supplied - least).isLessThanOrEqualTo(1 + 1e-6);
            assertThat(crossed.size() + boundary.queued()).isEqualTo(arrived);
            least = Math.min(least, crossed.size() - supplied);
            longest = Math.max(longest, boundary.queued());
        }
        assertThat(crossed).isEqualTo(IntStream.range(0, crossed.size()).boxed().toList());
        assertThat(longest).isGreaterThan(50);
    }

    @Test
    void fractionsOfAVehicleAddUp() {
        IntStream.range(0, 100).forEach(this::arrive);

        IntStream.range(0, 100).forEach(step -> step(0.0152));

        assertThat(crossed).hasSize(30);
        assertThat(boundary.waits().get(0)).isEqualTo(Math.round(70 / 0.0304 * 1000));
    }

    @Test
    void oneThatTakesNoRoomStillWaitsItsTurnAndOneThatTurnsAwayIsGone() {
        List.of(1, -2, 3, 4, 5).forEach(this::arrive);
        boundary.withdraw(0, 3);
        assertThat(crossed).isEmpty();

        step(0.1);

        assertThat(crossed).containsExactly(1, -2, 4);
    }
}
