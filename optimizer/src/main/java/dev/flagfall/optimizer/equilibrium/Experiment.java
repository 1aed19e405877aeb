package dev.flagfall.optimizer.equilibrium;

import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Model;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model, and how it is to be measured.
 *
 * @param recipe gives null where the model cannot be made on another machine
 */
public record Experiment(Model model, long seed, int replications, int maxRounds, Supplier<@Nullable Recipe> recipe) {

    public Experiment(Model model, long seed, int replications, int maxRounds) {
        this(model, seed, replications, maxRounds, () -> null);
    }

    /** Hears of each batch, and returns what is to be called as each of its replications ends. */
    public interface Watch {
        Watch NONE = (round, replications) -> () -> {};

        Runnable begin(int round, int replications);
    }

    public FixedPoint solve(Replicator replicator, Watch watch) {
        return FixedPoint.find(
                model,
                replications,
                maxRounds,
                (at, count, round) -> replicator.run(at, () -> recipeOf(at), seed, count, watch.begin(round, count)));
    }

    private @Nullable Recipe recipeOf(Model at) {
        Recipe base = recipe.get();
        return base == null ? null : base.at(at);
    }

    public Experiment withSeed(long other) {
        return new Experiment(model, other, replications, maxRounds, recipe);
    }

    /** Starts the search for equilibrium from those values, by key, of the unknowns that this model has too. */
    public Experiment startingFrom(Map<String, Double> known) {
        Map<String, Double> start = new LinkedHashMap<>();
        model.unknowns()
                .forEach(unknown -> start.put(unknown.key(), known.getOrDefault(unknown.key(), unknown.value())));
        return start.isEmpty() ? this : new Experiment(model.at(start), seed, replications, maxRounds, recipe);
    }
}
