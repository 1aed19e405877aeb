package dev.flagfall.api.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.study.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key that a sweep or a study varies, as a chart needs it.
 *
 * @param kind "real", "integer", "choice", which counts its choices from 0, or "schedule", which lies at its mean
 */
public record Lever(String key, String kind, String unit, double from, double to, List<String> choices) {

    /** A list of numbers lies on a scale if {@code listsAsNumbers}, and is otherwise a choice. */
    public static Lever of(Variable variable, boolean listsAsNumbers) {
        KeyType type = variable.type();
        if (variable instanceof Variable.Choices list && !(listsAsNumbers && type.isNumeric())) {
            return new Lever(list.key(), "choice", "", 0, list.levels() - 1, list.values());
        }
        List<String> values = variable instanceof Variable.Choices list ? list.values() : ends(variable);
        var amounts = values.stream()
                .mapToDouble(value -> type.amount(value).doubleValue())
                .summaryStatistics();
        return new Lever(
                variable.key(),
                variable.isSchedule() ? "schedule" : type.isWhole() ? "integer" : "real",
                type.unit(),
                amounts.getMin(),
                amounts.getMax(),
                List.of());
    }

    @JsonIgnore
    boolean isSchedule() {
        return kind.equals("schedule");
    }

    private static List<String> ends(Variable variable) {
        return variable instanceof Variable.Tied tied
                ? tied.extremes().stream().map(tied.type()::value).toList()
                : List.of(variable.value(0), variable.value(variable.levels() - 1));
    }

    /** Where a value lies on it. */
    public @Nullable Double at(KeyType type, @Nullable String value) {
        if (value == null || choices.isEmpty()) {
            return value == null ? null : type.amount(value).doubleValue();
        }
        return choices.contains(value) ? Double.valueOf(choices.indexOf(value)) : null;
    }
}
