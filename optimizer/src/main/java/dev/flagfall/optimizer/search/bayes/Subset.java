package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The trials that a Gaussian process learns from. Its time grows with the cube of their number. */
final class Subset {
    private static final int MAX_TRIALS = 400;
    private static final int LATEST = 100;

    private Subset() {}

    /** The best feasible trial in each objective, the latest ones and a random draw of the rest, in random order. */
    static List<Trial> of(List<Trial> trials, RandomStream random) {
        if (trials.size() <= MAX_TRIALS) {
            return shuffled(trials, random);
        }
        Set<Trial> kept = new LinkedHashSet<>(trials.subList(trials.size() - LATEST, trials.size()));
        List<Trial> feasible = trials.stream().filter(Trial::feasible).toList();
        for (int i = 0; !feasible.isEmpty() && i < feasible.get(0).objectives().size(); i++) {
            int objective = i;
            kept.add(Collections.min(feasible, Comparator.comparingDouble(trial -> trial.means()[objective])));
        }
        kept.addAll(shuffled(trials, random));
        return shuffled(kept.stream().limit(MAX_TRIALS).toList(), random);
    }

    private static List<Trial> shuffled(List<Trial> trials, RandomStream random) {
        List<Trial> shuffled = new ArrayList<>(trials);
        for (int i = 1; i < shuffled.size(); i++) {
            Collections.swap(shuffled, i, random.below(i + 1));
        }
        return shuffled;
    }
}
