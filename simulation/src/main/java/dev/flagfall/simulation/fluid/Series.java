package dev.flagfall.simulation.fluid;

import static dev.flagfall.simulation.Kpi.COUNT;
import static dev.flagfall.simulation.Kpi.MINUTES;
import static dev.flagfall.simulation.Kpi.SHARE;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication;
import java.util.ArrayList;
import java.util.List;

/** Names every price, stock and flow of a run, step by step. */
final class Series {
    private Series() {}

    static List<Replication.Row> of(Scenario scenario, List<Step> steps) {
        List<Replication.Row> rows = new ArrayList<>();
        for (Step step : steps) {
            List<Kpi> values = new ArrayList<>(prices(step.terms(), scenario.currency()));
            values.addAll(riders(step));
            values.addAll(vehicles(step));
            values.addAll(waits(step));
            values.addAll(money(step, Profits.of(scenario, step), scenario.currency()));
            rows.add(new Replication.Row(
                    (rows.size() + 1) * (scenario.run().step().toMillis() / 1000.0), values));
        }
        return rows;
    }

    private static List<Kpi> prices(Terms terms, String money) {
        Fleet fleet = terms.rideHail();
        Price wage = fleet.wage().perKm();
        double farePerKm = fleet.fare().perKm().now();
        return List.of(
                Kpi.of("farePerKm", money, farePerKm),
                Kpi.of("wagePerKm", money, wage == null ? farePerKm * fleet.driverShare() : wage.now()),
                Kpi.of("cancelPenalty", money, terms.penalty()),
                Kpi.of("cancelCompensation", money, terms.compensation()));
    }

    private static List<Kpi> riders(Step step) {
        Cohort cohort = step.cohort();
        return List.of(
                Kpi.of("travelers", COUNT, step.travelers()),
                Kpi.of("requests", COUNT, cohort.orders),
                Kpi.of("matches", COUNT, step.cars().matches()),
                Kpi.of("served", COUNT, step.flows().boarded),
                Kpi.of("taxiTrips", COUNT, step.taxis().matches()),
                Kpi.of("canceledBeforeMatch", COUNT, step.flows().canceledBeforeMatch),
                Kpi.of("canceledAfterMatch", COUNT, step.flows().canceledAfterMatch),
                Kpi.of("cancelRateBeforeMatch", SHARE, cohort.canceledBeforeMatch / cohort.orders),
                Kpi.of("cancelRateAfterMatch", SHARE, cohort.canceledAfterMatch / cohort.orders),
                Kpi.of("unmatched", COUNT, step.stocks().unmatched()),
                Kpi.of("taxiQueue", COUNT, step.stocks().taxiQueue()));
    }

    private static List<Kpi> vehicles(Step step) {
        Step.Stocks stocks = step.stocks();
        return List.of(
                Kpi.of("entered", COUNT, step.turnover().entered()),
                Kpi.of("exited", COUNT, step.turnover().exited()),
                Kpi.of("dropOffs", COUNT, step.turnover().dropOffs()),
                Kpi.of("online", COUNT, stocks.online()),
                Kpi.of("vacant", COUNT, stocks.vacant()),
                Kpi.of("pickingUp", COUNT, stocks.pickingUp()),
                Kpi.of("occupied", COUNT, stocks.carrying()),
                Kpi.of("taxiDropOffs", COUNT, step.turnover().taxiDropOffs()),
                Kpi.of("vacantTaxis", COUNT, stocks.vacantTaxis()),
                Kpi.of("occupiedTaxis", COUNT, stocks.carryingTaxis()));
    }

    private static List<Kpi> waits(Step step) {
        return List.of(
                Kpi.of("answerTime", MINUTES, step.cars().riderWait()),
                Kpi.of("pickupTime", MINUTES, step.cohort().pickupTime),
                Kpi.of("taxiWaitTime", MINUTES, step.taxis().riderWait()),
                Kpi.of("driverWaitTime", MINUTES, step.cars().vehicleWait()),
                Kpi.of("taxiDriverWaitTime", MINUTES, step.taxis().vehicleWait()));
    }

    private static List<Kpi> money(Step step, Profits profits, String money) {
        return List.of(
                Kpi.of("expectedGain", money, step.turnover().expectedGain()),
                Kpi.of("platformProfit", money, profits.platform()),
                Kpi.of("driverProfit", money, profits.drivers()),
                Kpi.of("taxiCompanyProfit", money, profits.taxiCompany()));
    }
}
