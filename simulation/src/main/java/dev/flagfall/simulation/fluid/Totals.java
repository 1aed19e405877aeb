package dev.flagfall.simulation.fluid;

import static dev.flagfall.simulation.Kpi.COUNT;
import static dev.flagfall.simulation.Kpi.MINUTES;

import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import java.util.List;

/** Sums a run's steps into its KPIs. Nothing counts after the last step. */
final class Totals {
    private double travelers;
    private double requests;
    private double matches;
    private double served;
    private double taxiTrips;
    private double canceledBeforeMatch;
    private double canceledAfterMatch;
    private double fares;
    private double platformProfit;
    private double driverProfit;
    private double taxiProfit;
    private double answerMinutes;
    private double pickupMinutes;
    private double taxiWaitMinutes;
    private double peakFleet;

    private Totals() {}

    static List<Kpi> of(Scenario scenario, List<Step> steps) {
        Totals totals = new Totals();
        for (Step step : steps) {
            totals.add(step, Profits.of(scenario, step));
        }
        return totals.kpis(scenario.currency());
    }

    private void add(Step step, Profits profits) {
        travelers += step.travelers();
        requests += step.cohort().orders;
        served += step.flows().boarded;
        taxiTrips += step.taxis().matches();
        canceledBeforeMatch += step.flows().canceledBeforeMatch;
        canceledAfterMatch += step.flows().canceledAfterMatch;
        fares += profits.fares();
        platformProfit += profits.platform();
        driverProfit += profits.drivers();
        taxiProfit += profits.taxiCompany();
        answerMinutes += step.cars().matches() * step.cars().riderWait();
        matches += step.cars().matches();
        pickupMinutes += step.flows().pickupMinutes;
        taxiWaitMinutes += step.taxis().matches() * step.taxis().riderWait();
        peakFleet = Math.max(peakFleet, step.stocks().online());
    }

    private List<Kpi> kpis(String money) {
        return List.of(
                Kpi.of("platformProfit", money, platformProfit),
                Kpi.of("served", COUNT, served),
                Kpi.of("canceled", COUNT, canceledBeforeMatch + canceledAfterMatch),
                Kpi.of("completedTrips", COUNT, served + taxiTrips),
                Kpi.of("totalDriverProfit." + FluidKeys.RIDE_HAIL, money, driverProfit),
                Kpi.of("taxiCompanyProfit", money, taxiProfit),
                Kpi.of("profitPerTrip", money, platformProfit / served),
                Kpi.of("meanFare", money, fares / served),
                Kpi.of("travelers", COUNT, travelers),
                Kpi.of("requests", COUNT, requests),
                Kpi.of("taxiTrips", COUNT, taxiTrips),
                Kpi.of("canceledBeforeMatch", COUNT, canceledBeforeMatch),
                Kpi.of("canceledAfterMatch", COUNT, canceledAfterMatch),
                Kpi.of("answerTime", MINUTES, answerMinutes / matches),
                Kpi.of("pickupTime", MINUTES, pickupMinutes / served),
                Kpi.of("taxiWaitTime", MINUTES, taxiWaitMinutes / taxiTrips),
                Kpi.of("peakFleet", COUNT, peakFleet));
    }
}
