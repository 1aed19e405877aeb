package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Model;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How another machine makes a model.
 *
 * @param scenario its text
 * @param paths the relative path that replaces each key's own
 * @param files by relative path
 * @param fork null for a whole replication
 */
public record Recipe(
        String scenario,
        Map<String, String> paths,
        Map<String, Part> files,
        Map<String, Double> unknowns,
        @Nullable Fork fork) {

    /** A file, and where the coordinator has it. */
    public record Part(String sha256, long bytes, String source) {}

    /** A look ahead from a replication that began at those values of the unknowns, and has come that way. */
    public record Fork(long seed, Map<String, Double> unknowns, List<Leg> past, Leg ahead, boolean foresight) {}

    /** A policy, and the time until which it holds. */
    public record Leg(Map<String, String> policy, Duration until) {}

    /** With that model's values of the unknowns. */
    public Recipe at(Model model) {
        return new Recipe(scenario, paths, files, unknownsOf(model), fork);
    }

    public static Map<String, Double> unknownsOf(Model model) {
        Map<String, Double> values = new LinkedHashMap<>();
        model.unknowns().forEach(unknown -> values.put(unknown.key(), unknown.value()));
        return values;
    }

    public Recipe forked(Fork way) {
        return new Recipe(scenario, paths, files, unknowns, way);
    }
}
