package dev.flagfall.optimizer.equilibrium;

import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A model at its equilibrium, or as near as the search came.
 *
 * @param summary the full batch of replications there
 * @param unsettled the unknowns that still disagree with the response to them
 */
public record FixedPoint(Model model, Summary summary, int rounds, List<Gap> unsettled) {
    /** The search runs on batches within these sizes. Fewer give no usable interval, and more only cost time. */
    private static final int LEAST_PILOT = 4;

    private static final int MOST_PILOT = 16;

    public record Gap(String key, double value, double response) {}

    /** Runs that many replications. Every round must use the same seeds. */
    public interface Batches {
        Summary run(Model model, int replications, int round);
    }

    /**
     * Moves each unknown toward the response to it until the gap is within its tolerance or the noise. Small batches
     * find the point, and the full batch must confirm it unless it is the smaller.
     */
    public static FixedPoint find(Model start, int replications, int maxRounds, Batches batches) {
        Model model = start;
        int pilot = Math.max(LEAST_PILOT, Math.min(MOST_PILOT, replications));
        int size = model.unknowns().isEmpty() ? replications : pilot;
        Map<String, Damper> dampers = new LinkedHashMap<>();
        for (int round = 1; ; round++) {
            Summary summary = batches.run(model, size, round);
            List<Gap> unsettled = unsettled(model, summary);
            if (round == maxRounds || (unsettled.isEmpty() && size >= replications)) {
                if (size == replications) {
                    return new FixedPoint(model, summary, round, unsettled);
                }
                return new FixedPoint(model, batches.run(model, replications, round), round, unsettled);
            }
            if (unsettled.isEmpty()) {
                size = replications;
            }
            Map<String, Double> next = new LinkedHashMap<>();
            for (Model.Unknown unknown : model.unknowns()) {
                Damper damper = dampers.computeIfAbsent(unknown.key(), key -> new Damper());
                next.put(
                        unknown.key(),
                        damper.next(unknown.value(), gap(unknown, summary).response()));
            }
            model = model.at(next);
        }
    }

    private static List<Gap> unsettled(Model model, Summary summary) {
        return model.unknowns().stream()
                .filter(unknown -> response(unknown, summary).differsFrom(unknown.value(), unknown.tolerance()))
                .map(unknown -> gap(unknown, summary))
                .toList();
    }

    private static Gap gap(Model.Unknown unknown, Summary summary) {
        return new Gap(
                unknown.key(),
                unknown.value(),
                Objects.requireNonNull(response(unknown, summary).mean()));
    }

    private static Estimate response(Model.Unknown unknown, Summary summary) {
        return Objects.requireNonNull(summary.responses().get(unknown.key()));
    }
}
