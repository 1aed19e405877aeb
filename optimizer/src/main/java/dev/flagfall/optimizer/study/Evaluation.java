package dev.flagfall.optimizer.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.evaluation.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One point of a study, and what it led to.
 *
 * @param number counted from 0
 * @param step only in a gradient search, which has no levels
 */
public record Evaluation(
        int number,
        List<Integer> levels,
        Outcome outcome,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Step step) {

    /**
     * Where a gradient search was.
     *
     * @param values by key
     * @param direction uphill from there, by knob
     */
    public record Step(Map<String, Double> values, List<Float> direction) {}

    public Evaluation(int number, List<Integer> levels, Outcome outcome) {
        this(number, levels, outcome, null);
    }

    /** The keys that it sets, as a user would write them. */
    public Map<String, String> policy(Study study) {
        Map<String, String> policy = new LinkedHashMap<>(Variable.policy(study.variables(), levels));
        if (step != null) {
            step.values().forEach((key, value) -> policy.put(key, value.toString()));
        }
        return policy;
    }
}
