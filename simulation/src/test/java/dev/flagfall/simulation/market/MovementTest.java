package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.market.Town.Outcome;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovementTest {
    @ParameterizedTest
    @CsvSource({"1, 1m, 1, 0", "4, 1m, 1, 5m", "9, 7s, 0.37, 100s", "30, 3m, 2.5, 0"})
    void aFleetThatNeverParksDrivesFleetTimesSpeedTimesTime(int zones, String step, double factor, String warmUp) {
        Outcome run = Town.hangzhou()
                .set("run.accounting=steady run.step=" + step + " run.warmUp=" + warmUp)
                .set("traffic.zones=" + zones + " traffic.speedFactor=" + factor)
                .run();

        assertThat(run.kpi("paidDistance") + run.kpi("emptyDistance"))
                .isCloseTo((1400 + 814) * 30 * factor * 0.5, within(1e-3));
    }

    @Test
    void theNumberOfZonesDoesNotChangeTheGridsMarket() {
        Outcome whole = Town.hangzhou().run();

        for (int zones : List.of(4, 9)) {
            assertThat(Town.hangzhou()
                            .set("traffic.zones=" + zones)
                            .run()
                            .replication()
                            .kpis())
                    .zipSatisfy(
                            whole.replication().kpis(),
                            (split, single) ->
                                    assertThat(split.value()).as(split.name()).isCloseTo(single.value(), within(1e-6)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10})
    void anArrivalKeepsItsExactTimeAcrossZonesAndTicks(int zones) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.step=100s traffic.speedFactor=0.8 traffic.zones=" + zones)
                .request(0, 7, 2)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(7 * 75_000L);
        assertThat(run.kpi("paidDistance")).isCloseTo(2.5, within(1e-9));
    }

    @Test
    void aDivertedVehicleFinishesItsLinkFirst() {
        // At 30 s it has just left node 0, so it must go the whole way round.
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.cruising=randomWalk run.step=30s")
                .request(30, 0, 1)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(600_000L);
    }

    @Test
    void alarmsComeOutInTheOrderOfAPriorityQueue() {
        Random random = new Random(1);
        Alarms alarms = new Alarms();
        PriorityQueue<Integer> twin = new PriorityQueue<>();
        for (int i = 0; i < 20_000; i++) {
            if (twin.isEmpty() || random.nextInt(5) < 3) {
                int reading = random.nextInt(500);
                alarms.add(reading, -reading);
                twin.add(reading);
            } else {
                assertThat(alarms.firstReading()).isEqualTo((long) twin.element());
                assertThat(alarms.removeFirst()).isEqualTo(-twin.remove());
            }
        }
    }
}
