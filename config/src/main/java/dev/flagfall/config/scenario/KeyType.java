package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What one key takes, for those who vary it. Its methods refuse a bad entry with an {@link InputException}. */
public final class KeyType {
    private static final Shape.Section PLAIN = Shape.of(Plain.class);
    private static final MathContext DIGITS = new MathContext(15);

    record Plain(
            @Key(doc = "", min = "-1e15") double number,

            @Key(doc = "", min = "-1e15", unit = Key.Unit.SHARE)
            double figure,

            @Key(doc = "") String text,
            @Key(doc = "") boolean flag,
            @Key(doc = "", unit = Key.Unit.SHARE) double ratio) {}

    private final String key;
    private final Leaf leaf;

    private KeyType(String key, Leaf leaf) {
        this.key = key;
        this.leaf = leaf;
    }

    /** Blames {@code where} if there is no such key. */
    public static KeyType ofScenario(String key, Entry where) {
        Layer layer =
                Layer.of(Settings.SCENARIO, List.of(new Entry(key, new Tree.Blank(), where.origin, where.folder)), 0);
        return layer.leaves().entrySet().stream()
                .map(found -> new KeyType(found.getKey(), found.getValue()))
                .findFirst()
                .orElseThrow(() -> where.refusal(
                        layer.mistakes().isEmpty()
                                ? "is a section; name one of the keys inside it"
                                : layer.mistakes().get(0).message()));
    }

    /** A key outside the scenario that takes any number. */
    public static KeyType number(String key) {
        return new KeyType(key, PLAIN.leaf("number"));
    }

    /** A key outside the scenario that takes one line of text. */
    public static KeyType text(String key) {
        return new KeyType(key, PLAIN.leaf("text"));
    }

    /** The factor by which a key is tied to another, which may be a percentage. */
    public static KeyType ratio(String key) {
        return new KeyType(key, PLAIN.leaf("ratio"));
    }

    public static boolean flag(Entry entry) {
        return (Boolean) reading(entry, () -> PLAIN.leaf("flag").read(entry.text(), entry.folder));
    }

    /** A value of a KPI, which may be a percentage. */
    public static double figure(Entry entry) {
        try {
            return (Double) PLAIN.leaf("figure").read(entry.text(), entry.folder);
        } catch (BadValue e) {
            return number(entry.key()).amount(entry).doubleValue();
        }
    }

    /** In the scenario's own spelling. */
    public String key() {
        return key;
    }

    public boolean isNumeric() {
        return leaf.range() != null && !leaf.isList();
    }

    /** Whether it takes a schedule as well as a number. */
    public boolean isPrice() {
        return leaf.isPrice();
    }

    public boolean isWhole() {
        return isNumeric() && range().measure() == Measure.WHOLE;
    }

    /** Of its amounts: {@code km}, {@code s}, {@code km/h}, {@code share} or none. */
    public String unit() {
        return isNumeric() && range().measure() == Measure.SHARE ? "share" : suffix();
    }

    private String suffix() {
        return switch (isNumeric() ? range().measure() : Measure.NUMBER) {
            case NUMBER, WHOLE, SHARE -> "";
            case DISTANCE -> "km";
            case SPEED -> "km/h";
            case DURATION -> "s";
        };
    }

    /** A value that the key allows, in its {@link #unit}. */
    public BigDecimal amount(Entry entry) {
        return inUnit(reading(entry, () -> range().read(entry.text())));
    }

    /** A difference between values, which need not be a value that the key allows. */
    public BigDecimal difference(Entry entry) {
        return inUnit(reading(entry, () -> range().measure().read(entry.text())));
    }

    /** The amount of a value that flagfall wrote. That of a schedule is its mean. */
    public BigDecimal amount(String value) {
        if (isPrice() && typed(value) instanceof List<?> schedule) {
            double mean =
                    schedule.stream().mapToDouble(Double.class::cast).average().orElseThrow();
            return BigDecimal.valueOf(mean).round(DIGITS);
        }
        return inUnit(range().measure().read(value));
    }

    private BigDecimal inUnit(BigDecimal inside) {
        return isWhole() ? inside : inside.divide(range().measure().read("1" + suffix()), DIGITS);
    }

    /** The one spelling of that amount. */
    public String value(BigDecimal amount) {
        return leaf.write(leaf.read(amount.stripTrailingZeros().toString() + suffix(), Path.of("")));
    }

    /** The one spelling of the entry's value. */
    public String value(Entry entry) {
        return reading(entry, () -> leaf.write(leaf.read(entry.text(), entry.folder)));
    }

    /** A value as JSON should hold it: a number, a schedule or a flag where it is one, and otherwise its text. */
    public Object typed(String value) {
        if (isPrice() && value.startsWith("[")) {
            return Stream.of(value.substring(1, value.length() - 1).split(",", -1))
                    .map(Double::valueOf)
                    .toList();
        }
        if (isNumeric()) {
            if (!suffix().isEmpty()) {
                return value;
            }
            return value.matches("-?\\d+") ? (Object) Long.valueOf(value) : (Object) Double.valueOf(value);
        }
        return leaf.fallback() instanceof Boolean ? Boolean.valueOf(value) : value;
    }

    private Range range() {
        return Objects.requireNonNull(leaf.range());
    }

    private static <T> T reading(Entry entry, Supplier<T> read) {
        try {
            return read.get();
        } catch (BadValue e) {
            throw entry.refusal(e.reason());
        }
    }
}
