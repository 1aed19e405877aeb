package dev.flagfall.simulation.assignment;

import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.simulation.Kpi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The KPIs of an assignment. docs/assignment.md defines them. */
public final class Accounts {
    static final String TOTAL_TIME = "totalTravelTime";
    static final String SUBSIDY = "subsidy";

    /** Paths that are equally fast at equilibrium still differ by a little at any gap. */
    private static final double FAIR = 1 + 1e-4;

    private record Figure(String name, String unit, ToDoubleFunction<Accounts> value) {}

    private final Flows flows;
    private final Travel travel;
    private final Assignment.Platform keys;
    private final List<Flows.Link> links;
    private final List<Flows.Path> rides;
    private final Spread unfairness;

    Accounts(Flows flows, Travel travel, Assignment.Platform keys) {
        this.flows = flows;
        this.travel = travel;
        this.keys = keys;
        links = flows.links();
        rides = flows.fleetPaths();
        unfairness = new Spread(rides, Flows.Path::unfairness);
    }

    private static List<Figure> figures(String money) {
        return List.of(
                new Figure(TOTAL_TIME, Kpi.MINUTES, of -> sum(of.links, link -> link.flow() * link.time())),
                new Figure("fleetTime", Kpi.MINUTES, Accounts::fleetTime),
                new Figure("beckmannObjective", Kpi.MINUTES, Accounts::beckmann),
                new Figure(SUBSIDY, money, Accounts::subsidy),
                new Figure("relativeGap", Kpi.GAP, of -> of.flows.last().gap()),
                new Figure("driverTime", Kpi.MINUTES, of -> of.timeOf(trips -> trips.count() - trips.empty())),
                new Figure("emptyTime", Kpi.MINUTES, of -> of.timeOf(Trips::empty)),
                new Figure("totalCost", Kpi.MINUTES, of -> sum(of.links, link -> link.flow() * link.cost())),
                new Figure("riderCompensation", money, Accounts::compensation),
                new Figure("platformCost", money, Accounts::platformCost),
                new Figure("platformProfit", money, of -> of.keys.fare() * of.fleetTime() - of.platformCost()),
                new Figure("riderCost", money, Accounts::riderCost),
                new Figure("detouredRiders", Kpi.SHARE, of -> of.unfairness.shareAbove(FAIR)),
                new Figure("unfairness.mean", Kpi.RATIO, Accounts::meanUnfairness),
                new Figure("unfairness.p95", Kpi.RATIO, of -> of.unfairness.quantile(0.95)),
                new Figure("unfairness.max", Kpi.RATIO, of -> of.unfairness.quantile(1)),
                new Figure(
                        "driverTrips", Kpi.COUNT, of -> sum(of.travel.drivers, trips -> trips.count() - trips.empty())),
                new Figure("fleetTrips", Kpi.COUNT, of -> sum(of.travel.fleet, Trips::count)),
                new Figure("emptyTrips", Kpi.COUNT, of -> sum(of.travel.drivers, Trips::empty)),
                new Figure("intrazonalTrips", Kpi.COUNT, of -> of.travel.intrazonal()),
                new Figure("unassignedTrips", Kpi.COUNT, of -> of.travel.unassigned()),
                new Figure(
                        "relativeGap.drivers",
                        Kpi.GAP,
                        of -> ifAny(of.travel.drivers, of.flows.last().drivers())),
                new Figure(
                        "relativeGap.fleet",
                        Kpi.GAP,
                        of -> ifAny(of.travel.fleet, of.flows.last().fleet())),
                new Figure("rounds", Kpi.COUNT, of -> of.flows.rounds().size() - 1));
    }

    /** By name. */
    public static Map<String, String> units(String currency) {
        Map<String, String> units = new LinkedHashMap<>();
        figures(currency).forEach(figure -> units.put(figure.name(), figure.unit()));
        return units;
    }

    List<Kpi> kpis(String currency) {
        return figures(currency).stream()
                .map(figure ->
                        Kpi.of(figure.name(), figure.unit(), figure.value().applyAsDouble(this)))
                .toList();
    }

    private double fleetTime() {
        return sum(links, link -> link.fleet() * link.time());
    }

    private double beckmann() {
        return IntStream.range(0, links.size())
                .mapToDouble(link ->
                        flows.loading.links.integral(link, links.get(link).flow()))
                .sum();
    }

    private double subsidy() {
        return sum(links, link -> link.fleet() * link.subsidy());
    }

    private double compensation() {
        return sum(rides, ride -> ride.flow() * ride.compensation());
    }

    private double platformCost() {
        return keys.operatingCost() * (fleetTime() + timeOf(Trips::empty)) + compensation() - subsidy();
    }

    private double riderCost() {
        return (keys.fare() + keys.valueOfTime()) * fleetTime() - compensation();
    }

    private double meanUnfairness() {
        return sum(rides, ride -> ride.flow() * ride.unfairness()) / sum(rides, Flows.Path::flow);
    }

    /** Of some of the vehicles that route as drivers, which spread over a pair's paths as all of them do. */
    private double timeOf(ToDoubleFunction<Trips> part) {
        double time = 0;
        for (int number = 0; number < travel.drivers.size(); number++) {
            Pair pair = flows.loading.drivers.pairs[number];
            double share = part.applyAsDouble(travel.drivers.get(number)) / pair.trips;
            for (int i = 0; share > 0 && i < pair.size; i++) {
                time += share * pair.flows[i] * Pair.sum(pair.paths[i], flows.times);
            }
        }
        return time;
    }

    private static double ifAny(List<Trips> trips, double figure) {
        return trips.isEmpty() ? Double.NaN : figure;
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> amount) {
        return items.stream().mapToDouble(amount).sum();
    }
}
