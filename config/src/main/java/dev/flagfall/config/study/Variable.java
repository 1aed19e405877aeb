package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key and the values that it takes, which are numbered from 0 as its levels. */
public sealed interface Variable {
    int MAX_CHOICES = 1000;

    KeyType type();

    default String key() {
        return type().key();
    }

    int levels();

    /** As a user would write it. */
    String value(int level);

    /** Whether neighboring levels are more alike than distant ones. */
    boolean ordered();

    /** The last step may be shorter than the others. Amounts are in the key's unit. */
    record Span(KeyType type, BigDecimal from, BigDecimal to, BigDecimal step) implements Variable {
        private static final BigDecimal MAX_STEPS = BigDecimal.valueOf(1_000_000_000);
        private static final int USUAL_DIGITS = 3;

        static Span of(KeyType type, Entry from, Entry to, @Nullable Entry step) {
            if (!type.isNumeric()) {
                throw from.refusal("this key takes no number, so give a list of choices");
            }
            BigDecimal least = type.amount(from);
            BigDecimal width = type.amount(to).subtract(least);
            if (width.signum() < 0) {
                throw to.expected("an end that is not below the start, " + type.value(from), List.of());
            }
            BigDecimal stride = step == null ? usualStep(type, width) : type.difference(step);
            if (stride.signum() <= 0 || width.compareTo(stride.multiply(MAX_STEPS)) > 0) {
                throw (step == null ? to : step).refusal("expected a step above 0, and at most a billion steps");
            }
            if (step != null && stride.compareTo(usualStep(type, width)) != 0) {
                width = width.divideToIntegralValue(stride).multiply(stride);
            }
            return new Span(type, least, least.add(width), stride);
        }

        /** A power of ten that gives 1,000 to 10,000 values, so that they are fine enough and still easy to read. */
        static BigDecimal usualStep(KeyType type, BigDecimal width) {
            boolean seconds = type.unit().equals("s");
            if (type.isWhole() || width.signum() == 0 || (seconds && width.doubleValue() >= 20)) {
                return BigDecimal.ONE;
            }
            int power = width.precision() - width.scale() - 1 - USUAL_DIGITS;
            return BigDecimal.ONE.scaleByPowerOfTen(seconds ? Math.max(-3, power) : power);
        }

        @Override
        public int levels() {
            return to.subtract(from).divide(step, 0, RoundingMode.CEILING).intValueExact() + 1;
        }

        @Override
        public String value(int level) {
            return type.value(to.min(from.add(step.multiply(BigDecimal.valueOf(level)))));
        }

        @Override
        public boolean ordered() {
            return true;
        }
    }

    record Choices(KeyType type, List<String> values) implements Variable {
        static Choices of(KeyType type, Entry list) {
            List<Entry> items = list.items();
            if (items.isEmpty()
                    || items.size() > MAX_CHOICES
                    || items.stream().anyMatch(item -> item.text().isBlank())) {
                throw list.expected("a list of 1 to " + MAX_CHOICES + " values", List.of());
            }
            return new Choices(type, items.stream().map(type::value).distinct().toList());
        }

        @Override
        public int levels() {
            return values.size();
        }

        @Override
        public String value(int level) {
            return values.get(level);
        }

        @Override
        public boolean ordered() {
            return type.isNumeric()
                    && values.equals(values.stream()
                            .sorted(Comparator.comparing(type::amount))
                            .toList());
        }
    }

    /** A value for each variable, by key. */
    static Map<String, String> policy(List<Variable> variables, List<Integer> levels) {
        Map<String, String> policy = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            policy.put(variables.get(i).key(), variables.get(i).value(levels.get(i)));
        }
        return policy;
    }
}
