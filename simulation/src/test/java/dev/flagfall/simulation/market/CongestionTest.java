package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.kpi.TripLog;
import dev.flagfall.simulation.market.Town.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traffic against theory. The ring has 5 km of lane, driven at 30 km/h when empty. */
class CongestionTest {
    /** The documented curve, in km/h. */
    private static double speed(double density, double critical) {
        double c = 4 * Math.exp(-1.25);
        return Math.max(5, 30 * (1 + c) / (1 + c * Math.exp(1.25 * density / critical)));
    }

    private static List<Flowed> steps(Outcome run, int zone) {
        return run.all(Flowed.class).stream()
                .filter(step -> step.zone() == zone)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 200, 280})
    void oneZoneUnderSteadyInflowSettlesWhereProductionIsInflowTimesTripLength(int perMinute) {
        // 180 km of lane, and trips between distinct nodes of a 10 by 10 grid, which average 20/3 blocks.
        Outcome run = Town.hangzhou()
                .set("city.grid.size=10 demand.perMinute=0 fleets.rideHail.size=0 fleets.taxi.size=0")
                .set("run.warmUp=3h run.duration=6h run.step=15s traffic.speed=mfd")
                .set("traffic.mfd.criticalDensity=26 traffic.background.perMinute=" + perMinute)
                .run();
        double production = perMinute * 60 * 0.5 * 20 / 3;
        double density = 0;
        while (density * 180 * speed(density, 26) < production) {
            density += 0.001;
        }

        assertThat(run.kpi("zoneDensity.z1") * 180 * run.kpi("zoneSpeed.z1"))
                .isCloseTo(production, withinPercentage(1.5));
        assertThat(run.kpi("zoneDensity.z1")).isCloseTo(density, withinPercentage(3));
        assertThat(run.kpi("delayRatio")).isCloseTo(30 / speed(density, 26), withinPercentage(2));
    }

    @Test
    void aRideThroughASurgeTakesAsLongAsAFineIntegralSays() {
        Town town = Town.ring().withParkedCar().set("run.step=5s run.duration=1h fleets.car.fare.perMinute=0.5");
        for (int second = 0; second < 300; second += 2) {
            town.otherCar(second, 0, 6);
        }
        Outcome run = town.request(0, 0, 9).run();

        // Each car is known by the distance that the zone had covered when it set out.
        List<Double> starts = new ArrayList<>();
        double km = 0;
        int hundredths = 0;
        for (; km < 4.5; hundredths++) {
            if (hundredths % 200 == 0 && hundredths < 30_000) {
                starts.add(km);
            }
            while (!starts.isEmpty() && km - starts.get(0) >= 3) {
                starts.remove(0);
            }
            km += speed((starts.size() + 1) / 5.0, 25) / 360_000;
        }
        double minutes = hundredths / 6000.0;

        assertThat(minutes).isGreaterThan(15);
        assertThat(run.all(Boarded.class).get(0).trip().rideMillis()).isEqualTo(9 * 60_000);
        assertThat(run.kpi("rideTime")).isCloseTo(minutes, withinPercentage(0.5));
        double fare = 2 * 4.5 + 0.5 * run.kpi("rideTime");
        assertThat(run.kpi("totalPaid")).isCloseTo(fare, within(1e-9));
        assertThat(run.kpi("passengerCost")).isCloseTo(fare + run.kpi("rideTime"), within(1e-9));
    }

    @Test
    void theTripTableHasTheRealArrivalEvenAfterTheWindow() {
        Town town =
                Town.ring().withParkedCar().set("traffic.speed=mfd traffic.mfd.criticalDensity=0.2 run.duration=2m");
        List<TripLog.Row> rows = new ArrayList<>();
        TripLog log = new TripLog(town.request(0, 0, 4).scenario(), town.place().network(), rows::add);

        town.market().observedBy(log).run(1, Engine.inline());
        log.finish();

        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).arrived()).isCloseTo(3600 * 2 / speed(0.2, 0.2), within(0.01));
        assertThat(rows.get(0).cost()).isCloseTo(4 + rows.get(0).arrived() / 60, within(1e-9));
    }

    @Test
    void aBoundaryAdmitsNoMoreThanItsSupplyAndItsQueueSlowsTheZoneBehind() {
        Town town = Town.ring().zoned("aaaaabbbbb").set("run.step=20s run.duration=1h zones.b.criticalDensity=10");
        for (int second = 0; second < 1200; second += 6) {
            town.otherCar(second, 3, 5);
        }
        Outcome run = town.run();
        double supplyInAStep = 10 * speed(10, 10) / 180;

        int entered = 0;
        int arrived = 0;
        List<Flowed> beyond = steps(run, 1);
        for (int step = 0; step < beyond.size(); step++) {
            int before = entered;
            entered = arrived + beyond.get(step).background();
            assertThat((double) entered - before).isLessThanOrEqualTo(1 + supplyInAStep);
            arrived += beyond.get(step).arrived();
        }
        assertThat((double) entered).isCloseTo(176 * supplyInAStep, within(2.0));
        Flowed behind = steps(run, 0).get(60);
        // Of 200 cars, about 42 have crossed, and those of the last 6 minutes still crawl toward the boundary.
        assertThat(behind.queued()).isCloseTo(200 - 42 - 60, within(3));
        assertThat(behind.density()).isEqualTo(behind.background() / 2.5);
        assertThat(behind.gridlocked()).isTrue();
        assertThat(beyond).noneMatch(Flowed::gridlocked);
    }

    @Test
    void aVehicleWaitsItsTurnBehindThoseWhoReachedTheBoundaryFirst() {
        // The link into zone b takes a vehicle about every 4.7 minutes, and one at once.
        Town town = Town.ring()
                .zoned("aabbbbbbbb")
                .withParkedCar()
                .set("run.duration=2h zones.b.criticalDensity=1 zones.a.criticalDensity=1000");
        town.otherCar(300, 0, 2).otherCar(302, 0, 2).otherCar(304, 0, 2).request(360, 0, 2);
        Outcome alone = town.run();
        IntStream.range(0, 9).forEach(car -> town.otherCar(365 + car, 0, 2));

        Outcome followed = town.run();

        assertThat(alone.kpi("rideTime")).isBetween(2 * 4.7 + 2, 3 * 4.7 + 2);
        assertThat(followed.kpi("rideTime")).isCloseTo(alone.kpi("rideTime"), within(0.05));
    }

    @Test
    void gridlockLosesNoVehicleAndDrains() {
        Town town = Town.ring()
                .zoned("aaabbbcccc")
                .withParkedCar()
                .set("run.duration=20h")
                .request(600, 0, 8);
        for (int car = 0; car < 2000; car++) {
            town.otherCar(car / 10, car % 10, (car + 1 + car / 10 % 9) % 10);
        }

        Outcome run = town.run();

        assertThat(List.of("a", "b", "c")).allMatch(zone -> run.kpi("zoneGridlock." + zone) > 60);
        assertThat(run.all(Flowed.class).stream().mapToInt(Flowed::arrived).sum())
                .isEqualTo(2000);
        assertThat(run.all(DroppedOff.class)).hasSize(1);
        assertThat(run.kpi("rideTime")).isGreaterThan(60);
        assertThat(IntStream.range(0, 3).mapToObj(zone -> steps(run, zone).get(1199)))
                .allMatch(last -> last.vehicles() == 0 && last.fluency() == 1);
    }

    @Test
    void aFleetThatIsLeftOutOfTheDensityChangesNothingForOtherTraffic() {
        Town town =
                Town.hangzhou().set("traffic.speed=mfd traffic.zones=4 traffic.background.perMinute=700 run.step=15s");
        Outcome counted = town.run();
        Outcome leftOut = town.set("traffic.fleetCongests=false").run();

        Outcome absent = town.set("fleets.rideHail.size=0 fleets.taxi.size=0").run();

        assertThat(leftOut.all(Flowed.class))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("fleet")
                .isEqualTo(absent.all(Flowed.class))
                .anyMatch(step -> step.queued() > 0);
        assertThat(counted.kpi("delayRatio")).isGreaterThan(leftOut.kpi("delayRatio") + 0.1);
        assertThat(counted.kpi("backgroundTrips")).isEqualTo(absent.kpi("backgroundTrips"));
    }

    @Test
    void parkedVehiclesAreNotInTheDensity() {
        Town town = Town.ring().withParkedCar().set("traffic.speed=mfd fleets.car.size=50");

        assertThat(town.run().kpi("zoneDensity.z1")).isZero();
        assertThat(town.set("fleets.car.cruising=randomWalk").run().kpi("zoneDensity.z1"))
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"distance, 1000", "time, 1200", "current, 3000"})
    void eachRoutingTakesItsOwnRoad(String routing, double metres) {
        // From 0 to 4: a short road through 1, a fast one through 2, and a long one through 3. Only the last is clear.
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        IntStream.range(0, 6).forEach(node -> roads.node("n" + node, node, 0));
        roads.link(0, 1, 500, 100).link(1, 4, 500, 100).link(0, 2, 600, 60).link(2, 4, 600, 60);
        roads.link(0, 3, 1500, 150)
                .link(3, 4, 1500, 150)
                .link(4, 0, 500, 60)
                .link(1, 5, 5000, 600)
                .link(5, 1, 10, 1);
        Town town =
                Town.ring().on(roads.build()).zoned("abbaab").withParkedCar().set("traffic.routing=" + routing);
        IntStream.range(0, 500).forEach(car -> town.otherCar(0, 1, 5));

        Outcome run = town.request(180, 0, 4).run();

        assertThat(run.all(Boarded.class).get(0).trip().metres()).isEqualTo(metres);
    }

    @Test
    void theBackgroundsScaleIsALever() {
        Town town = Town.hangzhou().set("traffic.speed=mfd traffic.background.perMinute=200 demand.perMinute=0");

        assertThat(town.set("traffic.background.scale=0.5 changes.15m.traffic.background.scale=2")
                        .run()
                        .kpi("backgroundTrips"))
                .isCloseTo(15 * 100 + 15 * 400, withinPercentage(4));
    }
}
