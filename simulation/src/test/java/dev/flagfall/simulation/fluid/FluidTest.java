package dev.flagfall.simulation.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluidTest {
    private static final String RAMP = "~fare.perKm=[4,4.5,5,5.5,6,6.5,6.5,6,5.5,5,4.5,4]";
    private static final String NO_CANCELS = "passengers.cancelBeforeMatch=false passengers.cancelAfterMatch=false";

    /** A tilde stands for the platform's fleet. */
    private static Scenario scenario(String name, String settings) {
        String[] each = settings.replace("~", "fleets.rideHail.").split(" ", -1);
        return Settings.load(name)
                .with("test", settings.isEmpty() ? List.of() : List.of(each))
                .bind();
    }

    private static Fluid peak(String settings) {
        return Fluid.of(scenario("pricing-peak", settings));
    }

    private static double kpi(Fluid fluid, String name) {
        Map<String, Double> values = new HashMap<>();
        fluid.kpis().forEach(kpi -> values.put(kpi.name(), Objects.requireNonNullElse(kpi.value(), Double.NaN)));
        return Objects.requireNonNull(values.get(name), name);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(Math.max(1e-6, 1e-9 * Math.abs(expected))));
    }

    /** The values are from an independent program, to four decimals. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pricing-peak|''|781758.4006|33881.2300|109943.5797|15820.0291|4758.1753",
                "pricing-offpeak|''|384653.5849|27567.3844|40010.6968|8032.6481|17.7146",
                "pricing-peak|" + NO_CANCELS + "|949430.6887|43254.2455|100937.9277|0|0",
                "pricing-peak|" + RAMP + "|868726.9179|33777.6823|109532.2458|6661.4074|5788.9476",
                "pricing-peak|~cancelPenalty=2 ~cancelCompensation=6 ~cost.parkingPerHour=12"
                        + "|560346.6645|27748.5850|114808.5607|19544.5415|12183.6938"
            })
    void fixedControlsGiveTheReferenceTotals(
            String name, String settings, double profit, double served, double byTaxi, double before, double after) {
        Fluid fluid = Fluid.of(scenario(name, settings));
        assertThat(kpi(fluid, "platformProfit")).isCloseTo(profit, within(1e-4));
        assertThat(kpi(fluid, "served")).isCloseTo(served, within(1e-4));
        assertThat(kpi(fluid, "taxiTrips")).isCloseTo(byTaxi, within(1e-4));
        assertThat(kpi(fluid, "canceledBeforeMatch")).isCloseTo(before, within(1e-4));
        assertThat(kpi(fluid, "canceledAfterMatch")).isCloseTo(after, within(1e-4));
    }

    @Test
    void theFirstMinuteIsAsWorkedOut() {
        Step first = peak("").steps().get(0);
        assertClose(first.cohort().orders, 157.093732);
        assertClose(first.cars().vacant(), 1821.017098);
        assertClose(first.cars().matches(), 127.736780);
    }

    @Test
    void travelersWhoIgnoreCostSplitEqually() {
        peak("fluid.modeSensitivity=0")
                .steps()
                .forEach(step -> assertClose(step.cohort().orders, step.travelers() / 2));
    }

    @Test
    void constantPricesGiveAConstantMarginUnderEitherReading() {
        for (String reading : List.of("ordering", "boarding")) {
            Fluid fluid = peak("~fare.perKm=5.5 ~wage.perKm=2.25 ~cancelPenalty=7 pricing.fareAt=" + reading);
            assertClose(
                    kpi(fluid, "platformProfit"),
                    (1.95 + 8 * (5.5 - 2.25)) * kpi(fluid, "served") + (7 - 2) * kpi(fluid, "canceledAfterMatch"));
        }
    }

    @Test
    void taxisAloneSettleWhereMatchesEqualDemand() {
        List<Step> steps = peak(NO_CANCELS
                        + " ~fare.perKm=100 demand.perMinute=1000 demand.peak.perMinute=0 run.duration=3000m")
                .steps();
        Meeting last = steps.get(2999).taxis();
        assertClose(last.vacant(), 25000.0 / 7);
        assertClose(last.riders(), Math.pow(300000, 1 / 0.76) * 7 / 25000);
    }

    @Test
    void aRiderWhoOrdersBeforeARisePaysTheOldFareOnlyIfQuotedFaresHold() {
        // All of the demand comes in the first minute, and no pickup ends within it.
        String rush = "run.duration=40m pricing.period=1m demand.perMinute=0 demand.peak.at=1m demand.peak.spread=1s "
                + NO_CANCELS + " ~fare.perKm=[4" + ",6".repeat(39) + "] pricing.fareAt=";
        assertClose(kpi(peak(rush + "ordering"), "meanFare"), 5 + 8 * 4);
        assertClose(kpi(peak(rush + "boarding"), "meanFare"), 5 + 8 * 6);
    }

    @Test
    void withoutAWageTheDriverKeepsAShareOfFaresAndPenalties() {
        Fluid fluid = peak("~wage.perKm=null ~wage.base=null ~driverShare=0.6 pricing.costPerTrip=0");
        assertClose(
                kpi(fluid, "platformProfit"),
                0.4 * 45 * kpi(fluid, "served") + (0.4 * 10 - 2) * kpi(fluid, "canceledAfterMatch"));
    }

    @Test
    void driversAndTheTaxiCompanyKeepTheirPayLessTheirCosts() {
        Fluid fluid = peak(NO_CANCELS);
        double pickupKm = kpi(fluid, "pickupTime") * 28 / 60;
        assertClose(kpi(fluid, "totalDriverProfit.rideHail"), kpi(fluid, "served") * (23 - 10 - 0.5 * (10 + pickupKm)));
        assertClose(kpi(fluid, "taxiCompanyProfit"), kpi(fluid, "taxiTrips") * (37 - 10 - 0.5 * 10));
    }

    @Test
    void parkingIsPaidForEachVacantMinute() {
        Fluid free = peak("");
        double vacantMinutes =
                free.steps().stream().mapToDouble(step -> step.taxis().vacant()).sum();

        // No taxi leaves, so the fee changes nothing else.
        assertClose(
                kpi(free, "taxiCompanyProfit") - kpi(peak("fleets.taxi.cost.parkingPerHour=6"), "taxiCompanyProfit"),
                0.1 * vacantMinutes);
    }

    @Test
    void finerStepsConverge() {
        double coarse = kpi(peak("run.step=20s"), "served");
        double fine = kpi(peak("run.step=10s"), "served");
        double finest = kpi(peak("run.step=5s"), "served");
        assertThat(Math.abs(finest - fine)).isLessThan(Math.abs(fine - coarse)).isLessThan(0.01 * finest);
    }

    @Test
    void nobodyIsLostUnderRandomControls() {
        Random random = new Random(8);
        for (int i = 0; i < 40; i++) {
            StringBuilder settings = new StringBuilder("demand.scale=" + 3 * random.nextDouble());
            for (String key : List.of("fare.perKm", "wage.perKm", "cancelPenalty", "cancelCompensation")) {
                DoubleStream values = random.doubles(12, 0, 10);
                settings.append(
                        " ~" + key + "=" + values.boxed().toList().toString().replace(" ", ""));
            }
            assertConserved(peak(settings + (i % 4 == 0 ? " run.step=30s" : "")), 14000, 24000);
        }
    }

    @Test
    void emptyMarketsRunToTheEnd() {
        assertConserved(peak("~size=0"), 0, 24000);
        assertConserved(peak("fleets.taxi.size=0"), 14000, 0);
        assertConserved(peak("fluid.tripLength=1m"), 14000, 24000);
        assertConserved(peak("demand.scale=0"), 14000, 24000);
        assertThat(kpi(peak("~size=0"), "served")).isZero();
        assertThat(kpi(peak("demand.scale=0"), "meanFare")).isNaN();
    }

    private static void assertConserved(Fluid fluid, int drivers, int taxis) {
        double travelers = 0;
        double boarded = 0;
        double online = Math.min(drivers, 1500);
        double occupied = 0;
        for (Step step : fluid.steps()) {
            Step.Stocks now = step.stocks();
            travelers += step.travelers();
            boarded += step.flows().boarded + step.taxis().matches();
            online += step.turnover().entered() - step.turnover().exited();
            occupied += step.cars().matches() - step.turnover().dropOffs() - step.flows().canceledAfterMatch;
            double[] gaps = {
                boarded + now.unmatched() + now.pickingUp() + now.taxiQueue() + step.canceled() - travelers,
                now.vacantTaxis() + now.carryingTaxis() - taxis,
                now.pickingUp() + now.carrying() - occupied,
                now.online() - online,
                Math.max(0, now.online() - drivers)
            };
            assertThat(gaps).containsOnly(new double[] {0}, within(1e-6));
            assertThat(DoubleStream.of(
                                    now.unmatched(),
                                    now.pickingUp(),
                                    now.vacant(),
                                    now.carrying(),
                                    now.taxiQueue(),
                                    now.vacantTaxis(),
                                    now.carryingTaxis())
                            .allMatch(stock -> stock >= 0))
                    .isTrue();
        }
    }
}
