package dev.flagfall.api.report;

import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.study.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key that a sweep or a study varies, as a chart needs it.
 *
 * @param kind "real", "integer" or "choice", which counts its choices from 0
 */
public record Lever(String key, String kind, String unit, double from, double to, List<String> choices) {

    /** A list of numbers lies on a scale if {@code listsAsNumbers}, and is otherwise a choice. */
    public static Lever of(Variable variable, boolean listsAsNumbers) {
        KeyType type = variable.type();
        if (variable instanceof Variable.Choices list && !(listsAsNumbers && type.isNumeric())) {
            return new Lever(list.key(), "choice", "", 0, list.levels() - 1, list.values());
        }
        List<String> values = variable instanceof Variable.Choices list
                ? list.values()
                : List.of(variable.value(0), variable.value(variable.levels() - 1));
        var amounts = values.stream()
                .mapToDouble(value -> type.amount(value).doubleValue())
                .summaryStatistics();
        return new Lever(
                variable.key(),
                type.isWhole() ? "integer" : "real",
                type.unit(),
                amounts.getMin(),
                amounts.getMax(),
                List.of());
    }

    /** Where a value lies on it. */
    public @Nullable Double at(KeyType type, @Nullable String value) {
        if (value == null || choices.isEmpty()) {
            return value == null ? null : type.amount(value).doubleValue();
        }
        return choices.contains(value) ? Double.valueOf(choices.indexOf(value)) : null;
    }
}
