package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Earned;
import dev.flagfall.simulation.events.MarketEvent.Posted;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.market.Town.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

class PricingTest {
    private static List<Double> series(Outcome run, String name) {
        return run.replication().series().stream()
                .flatMap(row -> row.values().stream())
                .filter(kpi -> kpi.name().equals(name))
                .map(Kpi::value)
                .toList();
    }

    @Test
    void aScheduleStartsWithTheWindowAndRidersKeepWhatTheyWereQuoted() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set(
                        "run.warmUp=5m fleets.car.fare.perKm=[2,4,6] fleets.car.wage.perKm=[1,1.5,7] fleets.car.wage.base=0.25")
                .request(0, 0, 2)
                .request(899, 5, 7)
                .request(901, 7, 9)
                .request(1700, 9, 1)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::fare).containsExactly(2.0, 2.0, 4.0, 6.0);
        assertThat(run.all(Earned.class)).extracting(Earned::driver).containsExactly(1.25, 1.25, 1.75, 7.25);
        assertThat(run.kpi("platformProfit")).isCloseTo(0.75 + 2.25 - 1.25, within(1e-9));
        assertThat(series(run, "farePerKm.car").subList(14, 16)).containsExactly(2.0, 4.0);
    }

    @Test
    void theBaseFareCoversItsDistanceAndEachSideBearsItsCosts() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.fare.base=5 fleets.car.fare.baseDistance=1km fleets.car.wage.perKm=1")
                .set("pricing.costPerTrip=0.5 fleets.car.cost.perTrip=0.25 fleets.car.cost.parkingPerHour=6")
                .request(0, 0, 6)
                .run();

        assertThat(run.kpi("platformProfit")).isCloseTo(5 + 2 * 2 - 2 - 0.5, within(1e-9));
        assertThat(run.kpi("driverProfit.car")).isCloseTo(2 - 0.25 - 24 * 0.1, within(1e-9));
    }

    @Test
    void thePlatformKeepsThePenaltyAndPaysTheCompensation() {
        Outcome run = Town.ring()
                .withParkedCar()
                .withStreetTaxi()
                .set(
                        "fleets.car.cancelPenalty=1 fleets.car.cancelCompensation=3 fleets.car.wage.perKm=1 passengers.cancelRegret=0")
                .request(180, 4, 6)
                .run();

        assertThat(run.kpi("outcomeShare.streetAfterMatch")).isEqualTo(1);
        assertThat(run.kpi("platformProfit")).isEqualTo(1 - 3);
        assertThat(run.all(Earned.class)).extracting(Earned::driver).contains(3.0);
    }

    @Test
    void driversLogOnAndOffTowardTheShareThatTheirEarningsAttract() {
        // Without riders, an hour on line loses exactly its cost.
        Town idle = Town.ring()
                .withParkedCar()
                .set(
                        "fleets.car.size=100 fleets.car.cost.perHour=10 fleets.car.supply.response=0.5 fleets.car.supply.spreadPerHour=4");
        for (double wanted : new double[] {-14, -6}) {
            List<Double> online =
                    series(idle.set("fleets.car.supply.wantedPerHour=" + wanted).run(), "online.car");
            double willing = 100 / (1 + Math.exp((wanted + 10) / 4));
            assertThat(online.get(0)).isEqualTo(50);
            assertThat(online.get(7)).isCloseTo((50 + willing) / 2, within(0.5));
            assertThat(online.get(29)).isCloseTo(willing + (50 - willing) / 32, within(0.5));
        }
    }

    @Test
    void travelersSplitByALogitOnTheFareOfTheMoment() {
        // Every trip is 1 km, and time is worth nothing, so the car costs 2 and then 4 against transit's 3.
        Town town = Town.ring()
                .withParkedCar()
                .set("pricing.period=15m fleets.car.fare.perKm=[2,4] demand.modeChoice=true transit.fare.perKm=3")
                .set("passengers.priceSensitivity=1 passengers.valueOfTimePerMinute=0 passengers.patience=0");
        for (int i = 0; i < 2000; i++) {
            town.request(i < 1000 ? 60 : 1000, 0, 2);
        }
        Outcome run = town.run();

        List<Double> requests = series(run, "requests");
        assertThat(requests.get(0)).isCloseTo(1000 / (1 + Math.exp(-1)), within(45.0));
        assertThat(requests.get(16)).isCloseTo(1000 / (1 + Math.exp(1)), within(45.0));
        assertThat(run.kpi("hailShare")).isEqualTo(run.kpi("requests") / 2000);
    }

    @Test
    void aLongQuotedWaitSendsTravelersToADearerFleet() {
        // The cheap car takes 9 minutes to come, which the review at minute 10 makes known.
        Outcome run = Town.ring()
                .withParkedCar()
                .set(
                        "fleets.van.size=1 fleets.van.cruising=park fleets.van.fare.perKm=6 passengers.priceSensitivity=100")
                .request(0, 9, 1)
                .request(720, 1, 3)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::fare).containsExactly(2.0, 6.0);
    }

    @Test
    void surgeRaisesFaresOnlyInTheZoneThatIsShortAndThenFallsBack() {
        Town town = Town.ring()
                .withParkedCar()
                .zoned("aaaaabbbbb")
                .set(
                        "fleets.car.surge.slope=0.5 dispatch.radius=0 passengers.patience=6m changes.7m.dispatch.radius=10km")
                .request(0, 7, 9)
                .request(0, 7, 9)
                .request(0, 7, 9);
        Outcome run = town.request(360, 8, 0).run();

        // Three requests wait in zone b at every matching, and no car is there.
        assertThat(run.all(Posted.class).stream().map(Posted::surge))
                .contains(List.of(List.of(1.0), List.of(2.0)))
                .endsWith(List.of(List.of(1.0), List.of(1.0)));
        assertThat(run.all(Boarded.class)).extracting(Boarded::fare).containsExactly(4.0);
    }

    @Test
    void aPeakBringsTheAreaUnderItsBell() {
        Outcome run = Town.hangzhou()
                .set(
                        "fleets.rideHail.size=0 fleets.taxi.size=0 demand.modeChoice=false passengers.patience=0 run.warmUp=5m")
                .set("demand.perMinute=10 demand.peak.perMinute=200 demand.peak.at=15m demand.peak.spread=3m")
                .run();

        double rush = 200 * 3 * Math.sqrt(2 * Math.PI);
        assertThat(run.kpi("requests")).isCloseTo(300 + rush, within(130.0));
        assertThat(run.all(Requested.class).stream()
                        .filter(each -> Math.abs(each.trip().requestTime() - 1_200_000) < 180_000)
                        .count())
                .isCloseTo(Math.round(60 + 0.6827 * rush), within(100L));
    }
}
