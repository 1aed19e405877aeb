package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /** What a search moves: the variable itself, or a tie's ratio. */
    default Variable searched() {
        return this;
    }

    /** How many levels it takes in a point: one, or one for each period. */
    default int width() {
        return searched() instanceof Schedule schedule ? schedule.ramp().periods() : 1;
    }

    /** Whether its key gets a list of values. */
    default boolean isSchedule() {
        return false;
    }

    /** The amounts that its levels stand for. Not for choices. */
    default Span span() {
        return (Span) this;
    }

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
            return type.value(amount(level));
        }

        public BigDecimal amount(int level) {
            return to.min(from.add(step.multiply(BigDecimal.valueOf(level))));
        }

        /** An amount beyond an end gets that end's level. */
        int level(BigDecimal amount, RoundingMode rounding) {
            return amount.compareTo(to) >= 0
                    ? levels() - 1
                    : amount.max(from).subtract(from).divide(step, 0, rounding).intValueExact();
        }

        @Override
        public boolean ordered() {
            return true;
        }
    }

    /** A price with a level of the span for each period. Its {@link #value} is that of any one period. */
    record Schedule(@Override Span span, Ramp ramp) implements Variable {
        @Override
        public KeyType type() {
            return span.type();
        }

        @Override
        public int levels() {
            return span.levels();
        }

        @Override
        public String value(int level) {
            return span.value(level);
        }

        @Override
        public boolean ordered() {
            return true;
        }

        @Override
        public boolean isSchedule() {
            return true;
        }
    }

    /** A key that is another variable times a ratio. Its levels and values are the ratio's. */
    record Tied(KeyType type, Variable leader, Variable ratio) implements Variable {
        @Override
        public Variable searched() {
            return ratio;
        }

        @Override
        public Span span() {
            return ratio.span();
        }

        @Override
        public int levels() {
            return ratio.levels();
        }

        @Override
        public String value(int level) {
            return ratio.value(level);
        }

        @Override
        public boolean ordered() {
            return true;
        }

        @Override
        public boolean isSchedule() {
            return leader.isSchedule() || ratio.isSchedule();
        }

        /** Exact, unless the key takes whole numbers or a time. */
        BigDecimal product(BigDecimal factor, BigDecimal led) {
            BigDecimal product = factor.multiply(led);
            boolean seconds = type.unit().equals("s");
            return type.isWhole() || seconds ? product.setScale(seconds ? 3 : 0, RoundingMode.HALF_UP) : product;
        }

        /** The least and the most that the key can be. */
        public List<BigDecimal> extremes() {
            List<BigDecimal> corners = Stream.of(span().from(), span().to())
                    .flatMap(factor ->
                            Stream.of(leader.span().from(), leader.span().to()).map(led -> product(factor, led)))
                    .sorted()
                    .toList();
            return List.of(corners.get(0), corners.get(3));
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
        return new Policy(variables, levels).texts();
    }
}
