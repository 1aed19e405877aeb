package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Canceled;
import dev.flagfall.simulation.events.MarketEvent.Compensated;
import dev.flagfall.simulation.events.MarketEvent.Enlisted;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Matched;
import dev.flagfall.simulation.events.MarketEvent.Parked;
import dev.flagfall.simulation.events.MarketEvent.Relocated;
import dev.flagfall.simulation.market.Town.Outcome;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dispatch by zone, relocation, cruising and shifts, at constant speed so that times can be worked out. */
class OperationsTest {
    private static final long MINUTE = 60_000;

    /** Ten parked cars in zone a, which can spare six, and none in zone b, which is node 5 and wants two. */
    private static Town lopsided() {
        return Town.ring()
                .zoned("aaaaabaaaa")
                .withParkedCar()
                .set("fleets.car.size=10 relocation.enabled=true relocation.interval=1m relocation.surplusAbove=4")
                .set("relocation.acceptance=1 relocation.compensation=20 run.duration=14m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nearest", "dominantZone", "optimal"})
    void eachZoneHasItsOwnRadiusAndInterval(String matching) {
        Outcome run = Town.ring()
                .zoned("aabbccaaaa")
                .withParkedCar()
                .set("fleets.car.size=3 dispatch.interval=25s dispatch.matching=" + matching)
                .set("zones.b.interval=7s zones.c.radius=1999m changes.5m.zones.C.radius=2km")
                .request(1, 1, 0)
                .request(1, 2, 9)
                .request(1, 4, 3)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::answeredAt).containsExactly(25_000L, 7_000L, 325_000L);
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "999m, 4", "1km, 3", "9km, 1"})
    void aVehicleIsMatchedBeforeItsDropOffAndFinishesTheRideFirst(String before, long matchedAt) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.beforeDropOff=" + before)
                .request(0, 0, 5)
                .request(30, 6, 7)
                .run();

        assertThat(run.all(Boarded.class).get(1).answeredAt()).isEqualTo(matchedAt * MINUTE);
        assertThat(run.all(Boarded.class).get(1).at()).isEqualTo(6 * MINUTE);
        assertThat(run.kpi("paidDistance")).isEqualTo(3);
    }

    @Test
    void theRadiusCountsTheWayThroughTheDropOff() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.beforeDropOff=9km dispatch.radius=1km")
                .request(0, 0, 5)
                .request(30, 6, 7)
                .run();

        assertThat(run.all(Boarded.class).get(1).answeredAt()).isEqualTo(4 * MINUTE);
    }

    @Test
    void aVehicleWhoseNextPassengerCancelsKeepsItsRideAndIsOfferedAgain() {
        Outcome run = Town.ring()
                .withParkedCar()
                .withStreetTaxi()
                .set("dispatch.beforeDropOff=9km passengers.cancelRegret=0")
                .request(0, 0, 8)
                .request(30, 3, 4)
                .request(250, 9, 0)
                .run();

        assertThat(run.all(Canceled.class)).extracting(Canceled::lostMillis).containsExactly(0L);
        assertThat(run.all(Matched.class)).hasSize(3);
        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(0L, 3 * MINUTE, 9 * MINUTE);
    }

    @Test
    void patienceIsNormalAndCutOffAtZero() {
        Outcome run = Town.hangzhou()
                .set(
                        "fleets.rideHail.size=0 fleets.taxi.size=0 run.step=1s run.accounting=steady passengers.patienceSpread=5m")
                .run();

        DescriptiveStatistics minutes = new DescriptiveStatistics();
        for (Town.Entry entry : run.log()) {
            if (entry.event() instanceof GaveUp gaveUp && gaveUp.trip().requestTime() < 30 * MINUTE) {
                minutes.addValue((entry.time() - gaveUp.trip().requestTime()) / 60_000.0);
            }
        }

        // Those of N(10, 5) above zero.
        assertThat(minutes.getMean()).isCloseTo(10.276, within(0.15));
        assertThat(minutes.getStandardDeviation()).isCloseTo(4.708, within(0.12));
    }

    @Test
    void vehiclesOnTheirWayCountSoAGapIsFilledOnce() {
        Outcome run = lopsided().run();

        assertThat(run.timesOf(Relocated.class)).containsExactly(0L, 0L);
        assertThat(run.kpi("emptyDistance")).isEqualTo(2 * 2.5);
        assertThat(run.kpi("failedRelocations")).isZero();
    }

    @Test
    void aZoneGivesOnlyWhatItHasAboveItsOwnThreshold() {
        assertThat(lopsided()
                        .set("zones.a.surplusAbove=7 zones.b.surplusAbove=50")
                        .run()
                        .kpi("relocations"))
                .isEqualTo(3);
    }

    @Test
    void thePlatformPaysForTheMoveThatBroughtNoFare() {
        Outcome run = lopsided()
                .set("run.duration=20m dispatch.radius=0 zones.b.shortageRatio=0.5 changes.1m.zones.b.shortageRatio=0")
                .request(840, 5, 7)
                .run();

        assertThat(run.timesOf(Compensated.class)).containsExactly(15 * MINUTE);
        assertThat(run.kpi("relocations")).isEqualTo(2);
        assertThat(run.kpi("totalPaid")).isEqualTo(2);
        assertThat(run.kpi("platformProfit")).isCloseTo(0.2 * 2 - 20, within(1e-9));
        assertThat(run.kpi("totalDriverProfit.car")).isCloseTo(0.8 * 2 + 20, within(1e-9));
    }

    @Test
    void someDriversDeclineAndAreLeftAloneForAWhile() {
        Town town = lopsided()
                .set(
                        "fleets.car.size=4000 relocation.acceptance=0.73 zones.a.surplusAbove=0 zones.b.surplusAbove=9000");

        assertThat(town.set("run.duration=9m").run().kpi("relocations")).isCloseTo(0.73 * 4000, withinPercentage(3));
        assertThat(town.set("run.duration=11m").run().kpi("relocations"))
                .isCloseTo((1 - 0.27 * 0.27) * 4000, withinPercentage(2));
    }

    @Test
    void idleDriversGoToTheBusyZoneStayOrCruiseTheirOwnByTheOdds() {
        Town town = Town.ring().zoned("abbbbbbccc").withParkedCar();
        Place place = town.place();
        Cruising mixed = Ground.of(town.set("fleets.car.cruising=mixed").scenario(), place)
                .cruising()
                .get(0);
        RandomStream random = new RandomStream(1);
        int[] stops = new int[10];

        IntStream.range(0, 100_000).forEach(draw -> stops[mixed.nextStop(8, random)]++);

        assertThat(stops[0] / 1e5).isCloseTo(0.3, within(0.005));
        assertThat(stops[8] / 1e5).isCloseTo(0.6 + 0.1 / 3, within(0.005));
        assertThat(stops[7] + stops[9]).isEqualTo(100_000 - stops[0] - stops[8]);
    }

    @Test
    void aDriverWhoStaysChoosesAgainLater() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set(
                        "fleets.car.cruising=mixed fleets.car.idle.stayFor=7m fleets.car.idle.withinZone=0 fleets.car.idle.toBusyZone=0")
                .run();

        assertThat(run.timesOf(Parked.class).stream().distinct())
                .containsExactly(0L, 7 * MINUTE, 14 * MINUTE, 21 * MINUTE, 28 * MINUTE);
    }

    @Test
    void aShiftThatEndsInMidTripFinishesTheTrip() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.startTime=11h57m fleets.car.size=2 fleets.car.shifts=[1,0] dispatch.beforeDropOff=9km")
                .request(0, 0, 8)
                .request(200, 9, 0)
                .run();

        assertThat(run.timesOf(Enlisted.class)).containsExactly(0L, 0L, 3 * MINUTE, 8 * MINUTE);
        assertThat(run.kpi("paidDistance")).isEqualTo(4);
        assertThat(run.kpi("abandoned")).isEqualTo(1);
    }

    @Test
    void supplyFollowsTheShiftsAndTheFleetsSize() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.duration=2d fleets.car.size=10 fleets.car.shifts=[0.2,1,0.5] changes.30h.fleets.car.size=20")
                .run();

        assertThat(run.replication().series().stream()
                        .filter(row -> row.second() % (8 * 3600) == 4 * 3600)
                        .flatMap(row -> row.values().stream())
                        .filter(kpi -> kpi.name().equals("vacant")))
                .extracting(Kpi::value)
                .containsExactly(2.0, 10.0, 5.0, 2.0, 20.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "0.5, 12"})
    void theSameTripBurnsMoreFuelWhenSlower(double factor, double minutes) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.fuel.price=2 traffic.speedFactor=" + factor)
                .request(0, 0, 6)
                .run();

        assertThat(run.kpi("fuel")).isCloseTo(0.05 * 3 + 1.2 * minutes / 60, within(1e-9));
        assertThat(run.kpi("driverProfit.car")).isCloseTo(0.8 * 6 - 2 * run.kpi("fuel"), within(1e-9));
        assertThat(run.kpi("idleShare")).isCloseTo(1 - minutes / 30, within(1e-9));
    }
}
