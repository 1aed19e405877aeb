package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.market.Town.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of docs/market.md, on a ring small enough to work out by hand. */
class RulesTest {
    @Test
    void matchesAtTheNextTickAndChargesBaseDistanceAndTime() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.fare.base=3 fleets.car.fare.perMinute=0.5 fleets.car.driverShare=0.8")
                .set("fleets.car.cost.perKm=0.4 fleets.car.cost.perHour=6")
                .request(30, 2, 5)
                .run();

        double fare = 3 + 1.5 * 2 + 3 * 0.5;
        assertThat(run.kpi("answerTime")).isEqualTo(0.5);
        assertThat(run.kpi("pickupTime")).isEqualTo(2);
        assertThat(run.kpi("passengerCost")).isEqualTo(fare + 2.5 + 3);
        assertThat(run.kpi("platformProfit")).isCloseTo(0.2 * fare, within(1e-9));
        assertThat(run.kpi("driverProfit.car")).isCloseTo(0.8 * fare - 0.4 * 2.5 - 6 * 0.5, within(1e-9));
        assertThat(run.kpi("emptyDistance")).isEqualTo(1);
        assertThat(run.kpi("utilization")).isEqualTo(1.5 / 2.5);
    }

    @ParameterizedTest
    @CsvSource({"1000m, 1", "999m, 0"})
    void matchesUpToTheRadiusByRoad(String radius, double served) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.radius=" + radius)
                .request(0, 2, 5)
                .run();

        assertThat(run.kpi("served")).isEqualTo(served);
    }

    @Test
    void givesUpAtTheFirstTickPastPatienceAndTakesTransit() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.radius=0 passengers.patience=5m")
                .set("transit.waiting=8m transit.speed=15km/h transit.fare.base=2")
                .request(0, 2, 5)
                .run();

        double transit = 2 + 8 + 6;
        assertThat(run.timesOf(GaveUp.class)).containsExactly(360_000L);
        assertThat(run.kpi("transitCost")).isCloseTo(transit, within(1e-9));
        assertThat(run.kpi("passengerCost")).isCloseTo(transit + 5 + (6 - 3), within(1e-9));
    }

    @Test
    void aStreetTaxiKeepsTheWholeFare() {
        Outcome run = Town.ring().withStreetTaxi().request(10, 3, 5).run();

        assertThat(run.all(Boarded.class))
                .extracting(Boarded::channel, Boarded::at)
                .containsExactly(tuple(Channel.STREET, 180_000L));
        assertThat(run.kpi("driverProfit.taxi")).isEqualTo(2);
        assertThat(run.kpi("platformProfit")).isZero();
    }

    @Test
    void aTaxiIsHailedAtANodeThatItPassesBetweenTicks() {
        Outcome run = Town.ring()
                .withStreetTaxi()
                .set("run.step=100s")
                .request(10, 3, 5)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(180_000L);
    }

    @Test
    void aTaxiIsNotHailedInTheStepOfItsDropOff() {
        Outcome run = Town.ring()
                .withStreetTaxi()
                .set("passengers.patience=1h")
                .request(0, 1, 3)
                .request(0, 3, 4)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::at).containsExactly(60_000L, 13 * 60_000L);
    }

    @Test
    void sunkTimeMakesADearerFleetAcceptable() {
        // The taxi costs 1 a kilometer above the valuation, which grows by 0.1 a minute. It passes at minutes 3 and 13.
        Town town = Town.ring()
                .withParkedCar()
                .withStreetTaxi()
                .set("dispatch.radius=0 fleets.taxi.fare.perKm=3 passengers.valuation.highestPerKm=2")
                .set("passengers.patience=25m")
                .request(0, 3, 5);

        assertThat(town.run().all(Boarded.class)).extracting(Boarded::at).containsExactly(13 * 60_000L);
        assertThat(town.set("passengers.sunkCostPerKmMinute=0").run().kpi("abandoned"))
                .isEqualTo(1);
    }

    @Test
    void theCheapestFleetIsAcceptedAboveAnyValuation() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("fleets.car.fare.perKm=50")
                .request(0, 0, 2)
                .run();

        assertThat(run.kpi("waitTime")).isZero();
    }

    /** The car is matched at minute 3 and would come at 7. The taxi passes at 4, and so saves 3. */
    private static Town taxiPassesAMatchedPassenger(double regret) {
        return Town.ring()
                .withParkedCar()
                .withStreetTaxi()
                .set("fleets.car.cancelPenalty=1 fleets.car.driverShare=0.8 passengers.cancelRegret=" + regret)
                .request(180, 4, 6);
    }

    @Test
    void cancelsAMatchForATaxiThatSavesMoreThanPenaltyAndRegret() {
        Outcome run = taxiPassesAMatchedPassenger(1.9).run();

        assertThat(run.kpi("outcomeShare.streetAfterMatch")).isEqualTo(1);
        assertThat(run.kpi("passengerCost")).isCloseTo(2 + 1 + 2 + 1 + 1.9, within(1e-9));
        assertThat(run.kpi("platformProfit")).isCloseTo(0.2, within(1e-9));
        assertThat(run.kpi("driverProfit.car")).isCloseTo(0.8 * 29 / 30, within(1e-9));
        assertThat(run.kpi("pickupDistance"))
                .as("the car stops where it has got to")
                .isEqualTo(0.5);
    }

    @Test
    void keepsAMatchWhereTheTaxiSavesNoMore() {
        assertThat(taxiPassesAMatchedPassenger(2).run().kpi("outcomeShare.app")).isEqualTo(1);
    }

    @Test
    void patientPassengersNeitherCancelNorGiveUp() {
        String patient = "passengers.giveUp=false passengers.cancelAfterMatch=false";

        assertThat(taxiPassesAMatchedPassenger(0).set(patient).run().kpi("outcomeShare.app"))
                .isEqualTo(1);
        assertThat(Town.ring()
                        .set(patient)
                        .withParkedCar()
                        .set("dispatch.radius=0")
                        .request(0, 2, 5)
                        .run()
                        .kpi("unresolved"))
                .isEqualTo(1);
    }

    @Test
    void aMatchBeatsGivingUpInTheSameStep() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("passengers.patience=0")
                .request(30, 2, 5)
                .run();

        assertThat(run.kpi("served")).isEqualTo(1);
        assertThat(run.all(GaveUp.class)).isEmpty();
    }

    @Test
    void aMatchBeatsAHailInTheSameStep() {
        Outcome run =
                Town.ring().withParkedCar().withStreetTaxi().request(0, 0, 5).run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::channel).containsExactly(Channel.APP);
    }

    @Test
    void theLongerWaitWinsOneTaxi() {
        Outcome run = Town.ring()
                .withStreetTaxi()
                .set("passengers.patience=5m")
                .request(20, 3, 9)
                .request(10, 3, 8)
                .run();

        assertThat(run.all(Boarded.class))
                .extracting(ride -> ride.trip().requestTime())
                .containsExactly(10_000L);
        assertThat(run.kpi("abandoned")).isEqualTo(1);
    }

    @Test
    void theLowerIdWinsOnePassenger() {
        Outcome run = Town.ring()
                .withStreetTaxi()
                .set("fleets.taxi.size=3")
                .request(10, 3, 8)
                .run();

        assertThat(run.all(Boarded.class)).extracting(Boarded::vehicle).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({"paper, 4, 2", "steady, 1, 0.5"})
    void booksARideThatOutlastsTheWindow(String accounting, double paid, double km) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.accounting=" + accounting)
                .request(29 * 60, 0, 4)
                .run();

        assertThat(run.kpi("totalPaid")).isCloseTo(paid, within(1e-9));
        assertThat(run.kpi("paidDistance")).isEqualTo(km);
    }

    @ParameterizedTest
    @CsvSource({"paper, 0, 1", "steady, 1, 0"})
    void followsPassengersPastTheWindowOnlyWhenSteady(String accounting, double served, double unresolved) {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.accounting=" + accounting)
                .request(29 * 60, 5, 6)
                .run();

        assertThat(run.kpi("served")).isEqualTo(served);
        assertThat(run.kpi("unresolved")).isEqualTo(unresolved);
    }

    @Test
    void leavesTheWarmUpOutOfTheKpis() {
        Outcome run = Town.ring()
                .withParkedCar()
                .set("run.warmUp=10m")
                .request(0, 0, 4)
                .request(600, 4, 5)
                .run();

        assertThat(run.kpi("requests")).isEqualTo(1);
        assertThat(run.kpi("paidDistance")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({"softMax, 1", "softMin, -1"})
    void travelersChooseByTheLogsumOfTheFleetsThatWereUsed(String logsum, int sign) {
        // The car costs 2 in fare and 2 in time, the taxi 2 and 3 + 2, and transit 10 + 4. No van is near enough.
        Outcome run = Town.ring()
                .withParkedCar()
                .withStreetTaxi()
                .set("fleets.van.size=1 fleets.van.fare.perKm=99 dispatch.radius=0")
                .set("demand.modeChoice=true demand.hailShare=1 equilibrium.logsum=" + logsum)
                .set("equilibrium.logsumScale=1 equilibrium.modeSensitivity=0.1")
                .request(0, 0, 2)
                .request(0, 3, 5)
                .run();

        double hailing = sign * Math.log(Math.exp(sign * 4.0) + Math.exp(sign * 7.0));
        assertThat(run.replication().responses().get("demand.hailShare"))
                .isCloseTo(1 / (1 + Math.exp(0.1 * (hailing - 14))), within(1e-9));
    }

    @Test
    void underTheMeanTravelersAlsoLearnFromThoseWhoGaveUp() {
        // The ride costs 2 in fare and 2 in time. Giving up costs 10 of waiting, transit's 10 + 4, and the 2 that it is
        // slower.
        Outcome run = Town.ring()
                .withParkedCar()
                .set("dispatch.radius=0 demand.modeChoice=true demand.hailShare=1")
                .set("equilibrium.logsum=mean equilibrium.modeSensitivity=0.1")
                .request(0, 0, 2)
                .request(0, 3, 5)
                .run();

        assertThat(run.replication().responses().get("demand.hailShare"))
                .isCloseTo(1 / (1 + Math.exp(0.1 * ((4 + 26) / 2.0 - 14))), within(1e-9));
    }

    @Test
    void driversChooseTheirWorkModeByHourlyProfit() {
        Outcome run = Town.ring()
                .set("fleets.taxi.size=2 fleets.taxi.fare.perKm=2 fleets.taxi.driverShare=0.5")
                .set("fleets.taxi.workModeChoice=true equilibrium.workModeSensitivity=0.3")
                .request(0, 0, 4)
                .run();

        assertThat(run.replication().responses().get("fleets.taxi.appShare"))
                .isCloseTo(1 / (1 + Math.exp(-0.3 * 2 / 0.5)), within(1e-9));
    }
}
