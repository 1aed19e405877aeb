package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Earned;
import dev.flagfall.simulation.events.MarketEvent.Enlisted;
import dev.flagfall.simulation.events.MarketEvent.Matched;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.market.Town.Outcome;
import org.junit.jupiter.api.Test;

/** Scheduled changes, and shares that adapt within a run. */
class LeversTest {
    @Test
    void aVehicleOverTheCapFinishesItsTripAndThenLeaves() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.cost.perHour=60 changes.1m.fleets.car.size=0")
                .request(0, 2, 7)
                .request(200, 7, 8)
                .run();

        assertThat(run.timesOf(Enlisted.class)).containsExactly(0L, 7 * 60_000L);
        assertThat(run.kpi("served")).isEqualTo(1);
        assertThat(run.kpi("totalDriverProfit.car")).isCloseTo(0.8 * 5 - 7, within(1e-9));
    }

    @Test
    void vacantVehiclesLeaveAndJoinAtTheFirstStepFromTheTimeOn() {
        Outcome run = Town.ring()
                .withStreetTaxi()
                .set(
                        "traffic.zones=3 traffic.speedFactor=0.7 changes.9m30s.fleets.taxi.size=0 changes.20m.fleets.taxi.size=3")
                .run();

        assertThat(run.timesOf(Enlisted.class)).containsExactly(0L, 600_000L, 1_200_000L, 1_200_000L, 1_200_000L);
        assertThat(run.kpi("emptyDistance")).isCloseTo((10 + 3 * 10) * 0.5 * 0.7, within(1e-9));
    }

    @Test
    void aPassengerKeepsTheFareAndShareThatWereQuoted() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("changes.1m.fleets.car.fare.perKm=4 changes.1m.fleets.car.driverShare=0.5")
                .request(60, 3, 5)
                .request(61, 5, 7)
                .run();

        assertThat(run.all(Earned.class)).extracting(Earned::driver).containsExactly(2 * 0.8, 4 * 0.5);
        assertThat(run.all(Boarded.class)).extracting(Boarded::fare).containsExactly(2.0, 4.0);
    }

    @Test
    void aNewRadiusAndIntervalReachThoseWhoAreAlreadyWaiting() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.radius=0 changes.2m.dispatch.radius=5km changes.2m.dispatch.interval=7m")
                .request(0, 3, 5)
                .run();

        assertThat(run.timesOf(Matched.class)).containsExactly(7 * 60_000L);
    }

    @Test
    void demandStartsAndStopsWhenTold() {
        Outcome run = Town.hangzhou()
                .set(
                        "demand.modeChoice=false demand.perMinute=0 changes.10m.demand.perMinute=100 changes.20m.demand.scale=0")
                .run();

        assertThat(run.all(Requested.class))
                .allMatch(request ->
                        request.trip().requestTime() > 600_000 && request.trip().requestTime() <= 1_200_000);
        assertThat(run.kpi("requests")).isCloseTo(1000, within(3 * Math.sqrt(1000)));
    }

    @Test
    void eachAdaptationClosesPartOfTheGapToTheLastIntervalsResponse() {
        // The one ride costs 2 in fare and 2 in time, and by transit 10 + 4.
        Outcome run = Town.ring()
                .withParkedCar()
                .set("demand.modeChoice=true demand.hailShare=1 equilibrium.modeSensitivity=0.1")
                .set("equilibrium.interval=20m equilibrium.adaptation=0.25")
                .request(0, 0, 2)
                .run();

        assertThat(run.kpi("hailShare")).isCloseTo(0.75 + 0.25 / (1 + Math.exp(-1)), within(1e-9));
    }

    @Test
    void adaptingSharesSettleFromAnyStart() {
        String steady = "run.accounting=steady run.warmUp=8h run.duration=2h equilibrium.interval=30m";
        Outcome low = Town.hangzhou()
                .set(steady)
                .set("demand.hailShare=0.1 fleets.taxi.appShare=0")
                .run();
        Outcome high = Town.hangzhou()
                .set(steady)
                .set("demand.hailShare=0.9 fleets.taxi.appShare=1")
                .run();

        assertThat(low.kpi("appVehicles.taxi")).isCloseTo(high.kpi("appVehicles.taxi"), within(10.0));
        // The reference values of the steady market.
        assertThat(new Double[] {low.kpi("passengerCost"), high.kpi("passengerCost")})
                .allSatisfy(cost -> assertThat(cost).isCloseTo(34.6, within(0.02 * 34.6)));
    }
}
