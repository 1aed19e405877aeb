package dev.flagfall.api.report;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.simulation.assignment.AssignmentModel;
import dev.flagfall.simulation.assignment.Flows;
import dev.flagfall.simulation.assignment.Round;
import dev.flagfall.simulation.assignment.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows of an assignment beyond its KPIs.
 *
 * @param before what the result is held against, if anything
 * @param behaviors the KPIs under each behavior of the fleet, without subsidies. Only a study has them
 */
public record AssignmentDetails(
        List<Node> nodes,
        List<Link> links,
        @Nullable State before,
        State after,
        Map<String, Map<String, Estimate>> behaviors) {

    public record Node(
            String id, @Nullable Float x, @Nullable Float y) {}

    public record Link(String key, int from, int to) {}

    /**
     * One equilibrium.
     *
     * @param load volume over capacity, by link
     * @param unfairness its percentiles
     * @param subsidyToFare the percentiles of a ride's subsidy over its fare
     */
    public record State(
            String label,
            Map<String, Estimate> kpis,
            List<Float> load,
            List<Float> flow,
            List<Float> fleetFlow,
            List<Double> subsidy,
            List<Double> unfairness,
            List<Double> subsidyToFare,
            List<Round> rounds) {}

    /** Subsidies are held against none, and a fleet that is routed against one that is not. */
    static AssignmentDetails ofRun(AssignmentModel model, Assignment keys) {
        Assignment.Behavior behavior = keys.fleet().behavior();
        boolean routed = behavior == Assignment.Behavior.SYSTEM_OPTIMUM
                || (model.hasFleet() && behavior != Assignment.Behavior.USER_EQUILIBRIUM);
        if (keys.subsidies().values().stream().anyMatch(amount -> amount > 0)) {
            State before = state("No subsidies", model, model.unsubsidized(behavior));
            return of(model, before, state("With subsidies", model, model.flows()), Map.of());
        }
        State before = routed
                ? state("User equilibrium", model, model.unsubsidized(Assignment.Behavior.USER_EQUILIBRIUM))
                : null;
        return of(model, before, state(routed ? "As routed" : "User equilibrium", model, model.flows()), Map.of());
    }

    public static AssignmentDetails ofStudy(AssignmentModel today, AssignmentModel recommended) {
        Map<String, Map<String, Estimate>> behaviors = new LinkedHashMap<>();
        Stream.of(Assignment.Behavior.values())
                .forEach(behavior -> behaviors.put(Study.word(behavior), kpis(today, today.unsubsidized(behavior))));
        return of(
                today,
                state("Today", today, today.flows()),
                state("Recommended", recommended, recommended.flows()),
                behaviors);
    }

    private static AssignmentDetails of(
            AssignmentModel model, @Nullable State before, State after, Map<String, Map<String, Estimate>> behaviors) {
        LinkNetwork network = model.network();
        List<Link> links = new ArrayList<>();
        for (LinkNetwork.Link link : network.links()) {
            links.add(new Link(model.linkKeys().get(links.size()), link.from(), link.to()));
        }
        List<Node> nodes = network.nodes().stream()
                .map(node -> new Node(node.id(), known(node.x()), known(node.y())))
                .toList();
        return new AssignmentDetails(nodes, links, before, after, behaviors);
    }

    private static @Nullable Float known(double value) {
        return Double.isNaN(value) ? null : (float) value;
    }

    private static State state(String label, AssignmentModel model, Flows flows) {
        List<Flows.Link> links = flows.links();
        List<Flows.Path> rides = flows.fleetPaths();
        return new State(
                label,
                kpis(model, flows),
                links.stream().map(link -> (float) link.volumeToCapacity()).toList(),
                links.stream().map(link -> (float) link.flow()).toList(),
                links.stream().map(link -> (float) link.fleet()).toList(),
                links.stream().map(Flows.Link::subsidy).toList(),
                new Spread(rides, Flows.Path::unfairness).percentiles(),
                new Spread(rides, ride -> ride.fare() > 0 ? ride.subsidy() / ride.fare() : 0).percentiles(),
                flows.rounds());
    }

    private static Map<String, Estimate> kpis(AssignmentModel model, Flows flows) {
        Map<String, Estimate> kpis = new LinkedHashMap<>();
        model.kpis(flows).forEach(kpi -> kpis.put(kpi.name(), new Estimate(kpi.value(), null, kpi.unit())));
        return kpis;
    }
}
