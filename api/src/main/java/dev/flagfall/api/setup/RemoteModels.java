package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.cluster.Lender;
import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A remote worker's models. It reads a city once, and keeps the few models that a study has under way. */
public final class RemoteModels implements Lender.Models {
    private static final int CITIES = 2;
    private static final int MODELS = 16;

    private final Map<Path, Setup> cities = new LinkedHashMap<>();
    private final Map<Recipe, Model> models = new LinkedHashMap<>();

    private final Map<Way, Checkpoint> moments = new LinkedHashMap<>();

    private record Way(String scenario, Path folder, long seed, Map<String, Double> unknowns, List<Recipe.Leg> past) {}

    @Override
    public synchronized Model make(Recipe recipe, Path folder) {
        Model model = models.get(recipe);
        if (model == null) {
            Recipe.Fork fork = recipe.fork();
            model = fork == null
                    ? whole(recipe, recipe.unknowns(), folder)
                    : momentOf(recipe, fork, folder)
                            .lookAhead(fork.ahead().policy(), fork.ahead().until(), fork.foresight());
            keep(models, recipe, model, MODELS);
        }
        return model;
    }

    private Model whole(Recipe recipe, Map<String, Double> unknowns, Path folder) {
        Model model = setUp(recipe, folder).model();
        return unknowns.isEmpty() ? model : model.at(unknowns);
    }

    /** All the forks of one period share it. */
    private Checkpoint momentOf(Recipe recipe, Recipe.Fork fork, Path folder) {
        Way way = new Way(recipe.scenario(), folder, fork.seed(), fork.unknowns(), fork.past());
        Checkpoint now = moments.get(way);
        if (now == null) {
            now = ((Checkpoint.Source) whole(recipe, fork.unknowns(), folder)).begin(fork.seed());
            for (Recipe.Leg leg : fork.past()) {
                now = now.advance(leg.policy(), leg.until());
            }
            keep(moments, way, now, 1);
        }
        return now;
    }

    private Setup setUp(Recipe recipe, Path folder) {
        List<String> paths = recipe.paths().entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
        Settings settings =
                Settings.parse("scenario", recipe.scenario(), reach(folder)).with("coordinator", paths);
        Setup city = cities.get(folder);
        Setup setup = city == null ? Setup.of(settings) : city.with(settings);
        keep(cities, folder, setup, CITIES);
        if (!setup.scenario().equals(settings.bind())) {
            throw new IllegalStateException("its files give other settings here");
        }
        return setup;
    }

    private static Reach reach(Path folder) {
        try {
            return Reach.under(folder, null, "is not among the files that the coordinator sent");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + folder, e);
        }
    }

    private static <K, V> void keep(Map<K, V> newest, K key, V value, int most) {
        newest.put(key, value);
        if (newest.size() > most) {
            newest.remove(newest.keySet().iterator().next());
        }
    }
}
