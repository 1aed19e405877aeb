package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.InputException;
import dev.flagfall.simulation.Actors;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.kpi.MapFrame;
import dev.flagfall.simulation.kpi.Reading;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LiveMarketTest {
    static IntStream towns() {
        return Town.seeds(30);
    }

    private static LiveMarket start(Town town) {
        return new LiveMarket(town.scenario(), town.place(), 1, Engine.inline(), (time, event) -> {});
    }

    private static LiveMarket after(int steps, Town town) {
        LiveMarket live = start(town);
        IntStream.range(0, steps).forEach(step -> live.step());
        return live;
    }

    private static Double value(List<Kpi> kpis, String name) {
        return kpis.stream()
                .filter(kpi -> kpi.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @MethodSource("towns")
    void aRunThatWasWatchedSteeredAndHandedOverEqualsItsReplay(int seed) {
        Town town = Town.random(seed).set("run.endless=" + (seed % 2 == 0));
        Random random = new Random(seed);
        try (LiveMarket live = start(town)) {
            while (!live.isOver() && live.now() < 1_600_000) {
                live.step();
                while (random.nextInt(4) == 0) {
                    String[] change = Town.randomLever(random).split("=", 2);
                    live.apply(live.check(Map.of(change[0], change[1])));
                    live.read();
                    live.map();
                }
                if (random.nextInt(8) == 0) {
                    live.handTo(
                            random.nextBoolean()
                                    ? Engine.inline()
                                    : Engine.actors(Actors.onThreads(2), Engine.SILENCE_LIMIT));
                }
            }

            assertThat(live.read().whole())
                    .isEqualTo(Market.of(live.replay(), town.place())
                            .run(1, Engine.inline())
                            .kpis());
        }
    }

    @Test
    void aRequestAtTheVeryInstantOfAReadingCountsFromTheNext() {
        Town town = Town.ring().withParkedCar().request(120, 0, 3);

        assertThat(value(after(2, town).read().whole(), "requests")).isZero();
        assertThat(value(after(3, town).read().whole(), "requests")).isEqualTo(1);
    }

    @Test
    void rollingKpisForgetWhatIsOlderThanTheWindow() {
        Town town = Town.ring()
                .withParkedCar()
                .set("run.rollingWindow=5m")
                .request(0, 1, 5)
                .request(420, 8, 2);

        // The second ride is waited for from minute 7 to 10, and is half driven at minute 12.
        Reading reading = after(12, town).read();

        assertThat(reading.rollingMillis()).isEqualTo(300_000);
        assertThat(value(reading.rolling(), "waitTime")).isEqualTo(3);
        assertThat(value(reading.rolling(), "totalPaid")).isCloseTo(2, within(1e-9));
        assertThat(value(reading.rolling(), "utilization")).isEqualTo(0.4);
        assertThat(value(reading.whole(), "waitTime")).isEqualTo(2);
        assertThat(value(reading.counts(), "occupied")).isEqualTo(1);
    }

    @Test
    void theMapShowsAVehicleInMidLinkAndThePassengerThatItIsFetching() {
        MapFrame frame = after(
                        3, Town.ring().withParkedCar().set("run.step=30s").request(0, 4, 5))
                .map();

        assertThat(frame.cars()).containsExactly(new MapFrame.Car(0, 0, Activity.PICKING_UP, 1.5, 0));
        assertThat(frame.queues()).containsExactly(new MapFrame.Queue(4, 0, 1));
    }

    @Test
    void theMapSamplesAHugeFleet() {
        MapFrame frame =
                start(Town.hangzhou().set("fleets.rideHail.size=29186")).map();

        assertThat(frame.vehicles()).isEqualTo(30_000);
        assertThat(frame.cars()).hasSize(15_000);
    }

    @Test
    void aChangeThatOnlyTheModelCanFaultIsRefusedByName() {
        assertThatThrownBy(
                        () -> start(Town.hangzhou()).check(Map.of("dispatch.matching", "best", "demand.scale", "1000")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "set: dispatch.matching: expected dominantZone or nearest or optimal",
                        "set: demand.scale: gives more");
    }
}
