package dev.flagfall.simulation.assignment;

import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.simulation.Kpi;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The KPIs of an assignment. docs/assignment.md defines them. */
final class Accounts {
    static final String TOTAL_TIME = "totalTravelTime";
    static final String SUBSIDY = "subsidy";

    private static final String RATIO = "ratio";

    /** Paths that are equally fast at equilibrium still differ by a little at any gap. */
    private static final double FAIR = 1 + 1e-4;

    private Accounts() {}

    static List<Kpi> of(Flows flows, Travel travel, Assignment.Platform keys, String currency) {
        Loading loading = flows.loading;
        List<Flows.Link> links = flows.links();
        List<Flows.Path> rides = flows.fleetPaths();
        Spread unfairness = new Spread(rides, Flows.Path::unfairness);
        double beckmann = 0;
        for (int link = 0; link < links.size(); link++) {
            beckmann += loading.links.integral(link, loading.flow(link));
        }
        double fleetTime = sum(links, link -> link.fleet() * link.time());
        double emptyTime = emptyTime(flows, travel);
        double subsidy = sum(links, link -> link.fleet() * link.subsidy());
        double compensation = sum(rides, ride -> ride.flow() * ride.compensation());
        double platformCost = keys.operatingCost() * (fleetTime + emptyTime) + compensation - subsidy;
        double emptyTrips = sum(travel.drivers, Trips::empty);
        return List.of(
                Kpi.of(TOTAL_TIME, Kpi.MINUTES, sum(links, link -> link.flow() * link.time())),
                Kpi.of(
                        "driverTime",
                        Kpi.MINUTES,
                        Math.max(0, sum(links, link -> link.drivers() * link.time()) - emptyTime)),
                Kpi.of("fleetTime", Kpi.MINUTES, fleetTime),
                Kpi.of("emptyTime", Kpi.MINUTES, emptyTime),
                Kpi.of("totalCost", Kpi.MINUTES, sum(links, link -> link.flow() * link.cost())),
                Kpi.of("beckmannObjective", Kpi.MINUTES, beckmann),
                Kpi.of(SUBSIDY, currency, subsidy),
                Kpi.of("compensation", currency, compensation),
                Kpi.of("platformCost", currency, platformCost),
                Kpi.of("platformProfit", currency, keys.fare() * fleetTime - platformCost),
                Kpi.of("riderCost", currency, (keys.fare() + keys.valueOfTime()) * fleetTime - compensation),
                Kpi.of("detouredRiders", Kpi.SHARE, unfairness.shareAbove(FAIR)),
                Kpi.of(
                        "unfairness.mean",
                        RATIO,
                        sum(rides, ride -> ride.flow() * ride.unfairness()) / sum(rides, Flows.Path::flow)),
                Kpi.of("unfairness.p95", RATIO, unfairness.quantile(0.95)),
                Kpi.of("unfairness.max", RATIO, unfairness.quantile(1)),
                Kpi.of("driverTrips", Kpi.COUNT, sum(travel.drivers, trips -> trips.count() - trips.empty())),
                Kpi.of("fleetTrips", Kpi.COUNT, sum(travel.fleet, Trips::count)),
                Kpi.of("emptyTrips", Kpi.COUNT, emptyTrips),
                Kpi.of("intrazonalTrips", Kpi.COUNT, travel.intrazonal()),
                Kpi.of("unassignedTrips", Kpi.COUNT, travel.unassigned()),
                Kpi.of("relativeGap", RATIO, flows.last().gap()),
                Kpi.of(
                        "relativeGap.drivers",
                        RATIO,
                        travel.drivers.isEmpty() ? Double.NaN : flows.last().drivers()),
                Kpi.of(
                        "relativeGap.fleet",
                        RATIO,
                        travel.fleet.isEmpty() ? Double.NaN : flows.last().fleet()),
                Kpi.of("rounds", Kpi.COUNT, flows.rounds().size() - 1));
    }

    /** Empty vehicles spread over a pair's paths as its private cars do. */
    private static double emptyTime(Flows flows, Travel travel) {
        double time = 0;
        for (int number = 0; number < travel.drivers.size(); number++) {
            double empty = travel.drivers.get(number).empty();
            Pair pair = flows.loading.drivers.pairs[number];
            for (int i = 0; empty > 0 && i < pair.size; i++) {
                time += empty / pair.trips * pair.flows[i] * Pair.sum(pair.paths[i], flows.times);
            }
        }
        return time;
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> amount) {
        return items.stream().mapToDouble(amount).sum();
    }
}
