package dev.flagfall.optimizer.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.search.AdaGrad;
import dev.flagfall.simulation.Differentiable;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Takes a gradient search from wherever its logbook stands to its conclusion. The logbook has each step's direction, so
 * a descent is picked up without running anything again.
 */
public final class GradientRun {
    /** A random start gives each knob up to this many first strides. */
    private static final int RANDOM_STRIDES = 8;

    /** Evaluations times knobs. The logbook and the results hold that many numbers. */
    private static final long MAX_VALUES = 5_000_000;

    /** The interval of a figure without noise. */
    private static final Double EXACT = 0.0;

    private final Study study;
    private final Differentiable model;
    private final List<Differentiable.Knob> knobs;
    private final double[] most;
    private final Descents descents;
    private final Logbook logbook;
    private final Replicator replicator;
    private final Semaphore cores;
    private final long seed;

    GradientRun(Study study, Experiment experiment, Logbook logbook, Replicator replicator) {
        this.study = study;
        this.logbook = logbook;
        this.replicator = replicator;
        model = check(study, experiment.model());
        knobs = model.knobs();
        most = knobs.stream().mapToDouble(Differentiable.Knob::most).toArray();
        descents = Descents.of(study);
        cores = new Semaphore(replicator.threads());
        seed = RandomStream.derive(experiment.seed(), "search");
    }

    /** Throws an {@link InputException} unless the model can give this study its gradients. */
    public static Differentiable check(Study study, Model model) {
        if (!(model instanceof Differentiable smooth)) {
            throw new InputException(
                    study.name(), 0, "search.method: gradient needs a model that has one, such as assignment");
        }
        for (Study.Objective objective : study.objectives()) {
            if (!smooth.differentiableKpis().contains(objective.name())) {
                throw new InputException(
                        study.name(),
                        0,
                        "objectives." + objective.name() + ": has no gradient; expected "
                                + String.join(" or ", smooth.differentiableKpis()));
            }
        }
        long affordable = MAX_VALUES / Math.max(1, smooth.knobs().size());
        if (study.search().evaluations() > affordable) {
            throw new InputException(
                    study.name(),
                    0,
                    "search.evaluations: expected at most " + affordable + " with "
                            + smooth.knobs().size() + " values to set");
        }
        return smooth;
    }

    /** Returns what the scenario gives as it stands. */
    Outcome today() {
        return outcome(
                respond(knobs.stream().mapToDouble(Differentiable.Knob::value).toArray(), Map.of()));
    }

    Conclusion finish(Judge judge, Evaluator evaluator, Runnable step) {
        int budget = study.search().evaluations();
        if (logbook.evaluation(0).isEmpty()) {
            double[] none = new double[most.length];
            logbook.add(new Evaluation(
                    0, List.of(), outcome(respond(none, Map.of())), new Evaluation.Step(named(none), List.of())));
            step.run();
        }
        List<Walk> walks = descents.all().stream().map(Walk::new).toList();
        for (int first = 1; first < budget; first += walks.size()) {
            List<Future<Boolean>> begun = new ArrayList<>();
            for (int i = 0; i < walks.size() && first + i < budget; i++) {
                Walk walk = walks.get(i);
                int number = first + i;
                begun.add(evaluator.begin(() -> walk.advance(number)));
            }
            begun.stream().filter(Replicator::await).forEach(fresh -> step.run());
        }
        List<Evaluation> front = judge.front(logbook.evaluations(budget));
        Evaluation leader = judge.leader(front).orElse(null);
        return new Conclusion(
                budget,
                false,
                judge.today(),
                leader,
                leader == null ? Map.of() : differences(judge.today(), leader.outcome()),
                judge.best(front),
                0,
                null);
    }

    private Differentiable.Response respond(double[] values, Map<String, Double> weights) {
        cores.acquireUninterruptibly();
        try {
            Differentiable.Response response = model.respond(DoubleList.of(values), weights);
            replicator.countOne();
            return response;
        } finally {
            cores.release();
        }
    }

    private static Outcome outcome(Differentiable.Response response) {
        Map<String, Estimate> kpis = new LinkedHashMap<>();
        response.kpis()
                .forEach(kpi -> kpis.put(
                        kpi.name(), new Estimate(kpi.value(), kpi.value() == null ? null : EXACT, kpi.unit())));
        return new Outcome(kpis, 1, Map.of(), response.converged(), response.warnings(), null);
    }

    /** The model has no noise, so any change is real. */
    private static Map<String, Difference> differences(Outcome before, Outcome after) {
        Map<String, Difference> differences = new LinkedHashMap<>();
        after.kpis().forEach((name, kpi) -> {
            Double was = before.mean(name);
            Double change = was == null || kpi.mean() == null ? null : kpi.mean() - was;
            differences.put(
                    name,
                    new Difference(change, change == null ? null : EXACT, kpi.unit(), change != null && change != 0));
        });
        return differences;
    }

    /** A knob at 0 is left out, unless the scenario sets it. */
    private Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0 || knobs.get(i).value() != 0) {
                named.put(knobs.get(i).key(), values[i]);
            }
        }
        return named;
    }

    /** One descent under way. */
    private final class Walk {
        private final double gamma;
        private final AdaGrad rule;
        private double[] at = new double[most.length];

        /** The last evaluation, if it was at this same point. */
        private @Nullable Evaluation stuck;

        Walk(Descents.Descent descent) {
            gamma = descent.gamma();
            double stride = Objects.requireNonNullElse(study.search().gradient().step(), model.usualStep());
            rule = new AdaGrad(most, stride);
            if (descent.start() > 0) {
                RandomStream random = new RandomStream(RandomStream.derive(seed, descent.start()));
                Arrays.setAll(at, i -> random.uniform() * Math.min(most[i], RANDOM_STRIDES * stride));
                at = rule.inside(at);
            }
        }

        /** Returns whether the logbook lacked that evaluation. */
        boolean advance(int number) {
            Evaluation evaluation = logbook.evaluation(number).orElse(null);
            boolean fresh = evaluation == null;
            if (evaluation == null) {
                evaluation = stuck == null
                        ? evaluate(number)
                        : new Evaluation(number, List.of(), stuck.outcome(), stuck.step());
                logbook.add(evaluation);
            }
            List<Float> direction = Objects.requireNonNull(evaluation.step()).direction();
            double[] next = rule.next(at, descents.loss(gamma, evaluation.outcome()), direction);
            stuck = Arrays.equals(next, at) ? evaluation : null;
            at = next;
            return fresh;
        }

        private Evaluation evaluate(int number) {
            Differentiable.Response response = respond(at, descents.weights(gamma));
            float[] direction = AdaGrad.direction(at, most, response.gradient().toDoubleArray());
            return new Evaluation(
                    number, List.of(), outcome(response), new Evaluation.Step(named(at), FloatList.of(direction)));
        }
    }
}
