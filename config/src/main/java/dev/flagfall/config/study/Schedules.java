package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the variables that are whole schedules. */
final class Schedules {
    static final int MAX_PERIODS = 500;

    private Schedules() {}

    /** Whether a variable's fields, by their endings, ask for a schedule. */
    static boolean askedBy(Map<String, Entry> fields) {
        Entry flag = fields.get(".schedule");
        if (flag != null) {
            return KeyType.flag(flag);
        }
        return fields.containsKey(".maxchange")
                || bound(fields, ".from").isList()
                || bound(fields, ".to").isList();
    }

    private static Entry bound(Map<String, Entry> fields, String ending) {
        return Objects.requireNonNull(fields.get(ending));
    }

    static Variable.Schedule read(KeyType type, Map<String, Entry> fields, long periods) {
        Entry from = bound(fields, ".from");
        if (periods > MAX_PERIODS) {
            throw from.refusal("a schedule of " + periods + " periods is more than the " + MAX_PERIODS
                    + " that a study can vary; lengthen scenario.pricing.period");
        }
        List<Entry> lows = byPeriod(from, (int) periods);
        List<Entry> highs = byPeriod(bound(fields, ".to"), (int) periods);
        Comparator<Entry> byAmount = Comparator.comparing(type::amount);
        Variable.Span span = Variable.Span.of(
                type, Collections.min(lows, byAmount), Collections.max(highs, byAmount), fields.get(".step"));
        Ramp ramp = new Ramp(
                lows.stream()
                        .mapToInt(low -> span.level(type.amount(low), RoundingMode.CEILING))
                        .toArray(),
                highs.stream()
                        .mapToInt(high -> span.level(type.amount(high), RoundingMode.FLOOR))
                        .toArray(),
                maxChange(span, fields.get(".maxchange")));
        IntStream.range(0, lows.size())
                .filter(i -> type.amount(lows.get(i)).compareTo(span.amount(ramp.to(i))) > 0)
                .findFirst()
                .ifPresent(i -> {
                    throw from.refusal("no schedule is feasible: no value of period " + (i + 1) + " lies from "
                            + lows.get(i).text() + " to " + highs.get(i).text());
                });
        ramp.outOfReach().ifPresent(i -> {
            throw from.refusal("no schedule is feasible: period " + (i + 1) + " must be at least "
                    + lows.get(i).text() + ", which maxChange puts out of reach of the other periods' bounds");
        });
        return new Variable.Schedule(span, ramp);
    }

    private static List<Entry> byPeriod(Entry bound, int periods) {
        List<Entry> items = bound.isList() ? bound.items() : Collections.nCopies(periods, bound);
        if (items.size() != periods) {
            throw bound.refusal("expected a number, or a list of " + periods + ", one for each pricing.period; found "
                    + items.size());
        }
        return items;
    }

    /** In levels. */
    private static int maxChange(Variable.Span span, @Nullable Entry limit) {
        if (limit == null) {
            return span.levels() - 1;
        }
        BigDecimal change = span.type().difference(limit);
        if (change.signum() < 0) {
            throw limit.refusal("no schedule is feasible: expected a change of 0 or more, found " + limit.text());
        }
        BigDecimal levels = change.divide(span.step(), 0, RoundingMode.FLOOR);
        if (levels.signum() == 0 && change.signum() > 0 && span.levels() > 1) {
            throw limit.refusal(
                    "is less than the step between values, " + span.step().toPlainString());
        }
        return levels.min(BigDecimal.valueOf(span.levels() - 1L)).intValueExact();
    }

    /** The fields between its braces. */
    static String text(Variable.Schedule schedule) {
        Variable.Span span = schedule.span();
        Ramp ramp = schedule.ramp();
        String limit = ramp.maxChange() == span.levels() - 1
                ? ""
                : ", maxChange: " + plain(span.step().multiply(BigDecimal.valueOf(ramp.maxChange())));
        return "schedule: true, from: "
                + bounds(span, IntStream.range(0, ramp.periods()).map(ramp::from))
                + ", to: " + bounds(span, IntStream.range(0, ramp.periods()).map(ramp::to))
                + ", step: " + plain(span.step()) + limit;
    }

    private static String bounds(Variable.Span span, IntStream levels) {
        List<String> values = levels.mapToObj(span::value).toList();
        return values.stream().distinct().count() == 1 ? values.get(0) : values.toString();
    }

    private static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }
}
