package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Horizon;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.RandomStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes one replication through its periods. For each, it searches over forks that look ahead, applies the best settings
 * and starts the next search from them. A resumed study runs the replication again under the journal's decisions.
 */
public record RollingRun(Judge judge, Horizon horizon, Logbook logbook, Evaluator evaluator) {

    /** Every policy of one search meets the same forecast. A remote worker comes to this moment by way of the past. */
    private record LookAhead(Experiment today, List<Recipe.Leg> past, Checkpoint now, Horizon horizon, long seed)
            implements Subject {
        @Override
        public Experiment under(Map<String, String> policy) {
            Duration until = horizon.periods().get(past.size() - 1).until();
            Recipe.Fork fork = new Recipe.Fork(
                    Replicator.seedOf(today.seed(), 0),
                    Recipe.unknownsOf(today.model()),
                    past,
                    new Recipe.Leg(policy, until),
                    horizon.foresight());
            return new Experiment(
                    now.lookAhead(policy, until, horizon.foresight()),
                    RandomStream.derive(seed, "forecast"),
                    horizon.replications(),
                    1,
                    () -> Optional.ofNullable(today.recipe().get())
                            .map(whole -> whole.forked(fork))
                            .orElse(null));
        }

        @Override
        public List<String> warnings(Map<String, String> policy, FixedPoint found) {
            return List.of();
        }
    }

    /** The scenario's keys that replay those decisions. */
    public static Map<String, String> schedule(Study study, Horizon horizon, List<Decision> decisions) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (Decision decision : decisions) {
            changes.putAll(horizon.periods().get(decision.period()).changes(policy(study, decision)));
        }
        return changes;
    }

    private static Map<String, String> policy(Study study, Decision decision) {
        return decision.chosen() == null
                ? Map.of()
                : Variable.policy(study.variables(), decision.chosen().levels());
    }

    /** Leaves a decision for each period in the logbook, and returns how many evaluations they took. */
    int roll(Experiment today, Runnable step) {
        Study study = judge.study();
        Checkpoint now = ((Checkpoint.Source) today.model()).begin(Replicator.seedOf(today.seed(), 0));
        Map<String, String> policy = Map.of();
        List<Integer> start = study.search().start();
        List<Recipe.Leg> past = new ArrayList<>();
        int first = 0;
        for (int period = 0; period < horizon.periods().size(); period++) {
            Duration from = horizon.periods().get(period).from();
            past.add(new Recipe.Leg(policy, from));
            now = now.advance(policy, from);
            long seed = RandomStream.derive(RandomStream.derive(today.seed(), "horizon"), period);
            Search search = Searches.of(study, start, seed);
            List<Evaluation> evaluations = new StudyRun(
                            study, new LookAhead(today, List.copyOf(past), now, horizon, seed), logbook, evaluator)
                    .search(search, judge, first, step);
            first += evaluations.size();
            if (logbook.decision(period).isEmpty()) {
                logbook.add(new Decision(period, first, best(search, evaluations)));
            }
            Decision decision = logbook.decision(period).orElseThrow();
            policy = policy(study, decision);
            start = decision.chosen() == null ? start : decision.chosen().levels();
        }
        return first;
    }

    private @Nullable Evaluation best(Search search, List<Evaluation> evaluations) {
        List<Trial> trials = evaluations.stream().map(judge::trial).toList();
        List<Trial> ranked = search.ranked(trials);
        return ranked.isEmpty() ? null : evaluations.get(trials.indexOf(ranked.get(0)));
    }
}
