package dev.flagfall.config.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.scenario.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Gives the entries of one variable their meaning.
 *
 * @param entries all of the study's
 * @param check throws an {@link InputException} if the scenario refuses those values of its keys
 */
record VariableReader(Map<String, Entry> entries, Supplier<Scenario> today, Consumer<Map<String, String>> check) {
    private static final String NO_SCHEDULE =
            "this key takes no schedule; a fleet's fare.perKm, wage.perKm, cancelPenalty and cancelCompensation do";

    /** The fields are by their endings, such as {@code .from}. */
    Variable variable(String key, Map<String, Entry> fields) {
        Entry first = fields.values().iterator().next();
        Entry choices = fields.get(".choices");
        if (choices != null && !choices.isList() && choices.key().endsWith(key)) {
            throw choices.refusal(
                    "expected a variable's from, to, step, schedule, maxChange, tiedTo or choices, as in {from: 1, to: 2} or [1, 2, 5]");
        }
        KeyType type = KeyType.ofScenario(key, first);
        Entry from = fields.get(".from");
        Entry to = fields.get(".to");
        if (choices != null && fields.size() == 1) {
            Variable.Choices variable = Variable.Choices.of(type, choices);
            List<String> refusals = refusals(type, variable.values());
            // A number may clash only with another key, which a search can avoid. A bad word is a slip.
            if (type.isNumeric() ? refusals.size() == variable.levels() : !refusals.isEmpty()) {
                throw choices.refusal(refusals.get(0));
            }
            return variable;
        } else if (choices != null || from == null || to == null) {
            throw first.refusal("a variable needs either from and to, or choices");
        }
        Entry leader = fields.get(".tiedto");
        if (leader != null) {
            return tied(type, leader, range(KeyType.ratio(type.key()), type.isPrice(), fields));
        }
        Variable span = range(type, type.isPrice(), fields);
        List<String> refusals = refusals(type, List.of(span.value(0), span.value(span.levels() - 1)));
        if (refusals.size() == 2) {
            throw first.refusal(refusals.get(0));
        }
        return span;
    }

    private Variable range(KeyType type, boolean mayBeSchedule, Map<String, Entry> fields) {
        Entry from = Objects.requireNonNull(fields.get(".from"));
        if (!Schedules.askedBy(fields)) {
            return Variable.Span.of(type, from, Objects.requireNonNull(fields.get(".to")), fields.get(".step"));
        } else if (!mayBeSchedule) {
            throw from.refusal(NO_SCHEDULE);
        }
        Scenario scenario = today.get();
        return Schedules.read(type, fields, scenario.pricing().periods(scenario.run()));
    }

    private Variable tied(KeyType type, Entry link, Variable ratio) {
        String prefix = "variables." + link.text().toLowerCase(Locale.ROOT);
        Map<String, Entry> fields = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            if (key.startsWith(prefix + ".") && !entry.isNull()) {
                fields.put(key.substring(prefix.length()), entry);
            }
        });
        if (!fields.containsKey(".from") || fields.containsKey(".tiedto")) {
            throw link.expected("the key of another variable, which has from and to and is not tied itself", List.of());
        }
        Variable.Tied tied = new Variable.Tied(type, variable(link.text(), fields), ratio);
        if (!type.isNumeric() || (tied.isSchedule() && !type.isPrice())) {
            throw link.refusal(
                    type.isNumeric()
                            ? "is a schedule, and " + NO_SCHEDULE
                            : "this key takes no number, so it cannot be tied");
        }
        for (BigDecimal extreme : tied.extremes()) {
            String text =
                    extreme.stripTrailingZeros().toPlainString() + type.unit().replace("share", "");
            try {
                type.amount(link.withText(text));
            } catch (InputException e) {
                throw link.refusal("can take the key out of its bounds: "
                        + e.problems().get(0).message());
            }
        }
        List<String> refusals =
                refusals(type, tied.extremes().stream().map(type::value).toList());
        if (refusals.size() == 2) {
            throw link.refusal(refusals.get(0));
        }
        return tied;
    }

    private List<String> refusals(KeyType type, List<String> values) {
        List<String> refusals = new ArrayList<>();
        for (String value : values) {
            try {
                check.accept(Map.of(type.key(), value));
            } catch (InputException e) {
                refusals.add(e.problems().get(0).message());
            }
        }
        return refusals;
    }
}
