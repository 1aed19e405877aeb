package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.simulation.Differentiable;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.routing.CostTree;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Private drivers and a fleet at equilibrium on a congested network. Nothing in it is random. */
public final class AssignmentModel implements Differentiable {
    /** It leaves room for slopes, and for sums over all links. */
    private static final double LARGEST_COST = 1e290;

    private final LinkNetwork network;
    private final Assignment keys;
    private final String currency;
    private final Links links;
    private final Routing routing;
    private final Travel travel;
    private final Subsidies subsidies;
    private final double[] given;
    private @Nullable Flows solved;

    /** Throws an {@link dev.flagfall.config.InputException} if the keys do not fit the city. */
    public AssignmentModel(AssignmentCity city, Assignment keys, double demandScale, String currency) {
        this.network = city.network();
        this.keys = keys;
        this.currency = currency;
        links = new Links(network, keys);
        routing = Routing.of(keys.fleet(), keys.fleet().behavior());
        subsidies = new Subsidies(network, links, routing);
        given = subsidies.read(keys.subsidies());
        travel = new Travel(city, keys.fleet(), demandScale);
        refuseOverflow();
    }

    private void refuseOverflow() {
        double everyone = Stream.concat(travel.drivers.stream(), travel.fleet.stream())
                .mapToDouble(Trips::count)
                .sum();
        for (int link = 0; link < links.size(); link++) {
            if (!(links.integral(link, everyone) < LARGEST_COST)) {
                throw Refusals.of(
                        "city.network",
                        "the time of link " + network.links().get(link).id()
                                + " is too large to compute under these trips; check its capacity, b and power");
            }
        }
    }

    public LinkNetwork network() {
        return network;
    }

    /** By link: its name under {@code assignment.subsidies}. */
    public List<String> linkKeys() {
        return subsidies.names();
    }

    /** Under the scenario's own subsidies. It is solved once. */
    public synchronized Flows flows() {
        if (solved == null) {
            solved = solve(routing, given);
        }
        return solved;
    }

    /** With no subsidies, and with the fleet behaving so. */
    public Flows unsubsidized(Assignment.Behavior behavior) {
        return solve(Routing.of(keys.fleet(), behavior), new double[given.length]);
    }

    public boolean hasFleet() {
        return !travel.fleet.isEmpty();
    }

    /** Each solve starts afresh, so that its result depends on the subsidies alone. */
    private Flows solve(Routing routing, double[] amounts) {
        Traffic drivers = new Traffic(routing.drivers(), travel.drivers, links.size());
        Traffic fleet = new Traffic(routing.fleet(), travel.fleet, links.size());
        Arrays.setAll(fleet.discount, link -> subsidies.minutes(link, amounts[link]));
        Loading loading = new Loading(links, drivers, fleet);
        List<Round> rounds = new Solver(loading, new CostTree(network)).solve(keys.relativeGap(), keys.maxRounds());
        return new Flows(network, routing, loading, amounts, rounds);
    }

    public List<Kpi> kpis(Flows flows) {
        return new Accounts(flows, travel, keys.fleet()).kpis(currency);
    }

    public boolean converged(Flows flows) {
        return flows.last().gap() <= keys.relativeGap();
    }

    public List<String> warnings(Flows flows) {
        List<String> warnings = new ArrayList<>(travel.warnings);
        if (!hasFleet() && Arrays.stream(flows.subsidies).anyMatch(amount -> amount > 0)) {
            warnings.add("The subsidies have no effect, since there is no fleet. Set assignment.fleet.share.");
        }
        if (!converged(flows)) {
            int rounds = flows.rounds().size() - 1;
            warnings.add(String.format(
                    Locale.ROOT,
                    "The relative gap is %.2g after %d round%s, and misses assignment.relativeGap, %.2g. Raise that or"
                            + " assignment.maxRounds.",
                    flows.last().gap(),
                    rounds,
                    rounds == 1 ? "" : "s",
                    keys.relativeGap()));
        }
        return warnings;
    }

    @Override
    public Replication run(long seed, Engine engine) {
        return new Replication(kpis(flows()), List.of(), List.of(), Map.of());
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public List<Knob> knobs() {
        if (!hasFleet()) {
            throw Refusals.of("assignment.fleet.share", "leaves no fleet to subsidize; expected a share above 0");
        }
        return subsidies.knobs(given);
    }

    @Override
    public double usualStep() {
        return subsidies.usualStep();
    }

    @Override
    public List<String> differentiableKpis() {
        return List.of(Accounts.TOTAL_TIME, Accounts.SUBSIDY);
    }

    @Override
    public Response respond(DoubleList values, Map<String, Double> weights) {
        Flows flows = solve(routing, values.toDoubleArray());
        double[] gradient = weights.isEmpty()
                ? new double[values.size()]
                : gradient(
                        flows,
                        weights.getOrDefault(Accounts.TOTAL_TIME, 0.0),
                        weights.getOrDefault(Accounts.SUBSIDY, 0.0));
        return new Response(kpis(flows), DoubleList.of(gradient), converged(flows), warnings(flows));
    }

    /** Of ofTime Σ x t + ofMoney Σ r τ, in each subsidy τ, where r is the fleet's flow. */
    private double[] gradient(Flows flows, double ofTime, double ofMoney) {
        Loading loading = flows.loading;
        double[] byDrivers = new double[links.size()];
        double[] byFleet = new double[links.size()];
        for (int link = 0; link < links.size(); link++) {
            double flow = loading.flow(link);
            byDrivers[link] =
                    ofTime * (flows.times[link] + flow * links.power[link] * links.delayPerVehicle(link, flow));
            byFleet[link] = byDrivers[link] + ofMoney * flows.subsidies[link];
        }
        double[] gradient = Sensitivity.of(loading, byDrivers, byFleet);
        Arrays.setAll(gradient, link -> gradient[link] / routing.moneyPerMinute() + ofMoney * loading.fleet.flow[link]);
        return gradient;
    }
}
