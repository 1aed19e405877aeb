package dev.flagfall.config.scenario;

import dev.flagfall.config.formats.WrittenDate;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A key that holds one value: how the value is read and written, and its default. */
final class Leaf implements Shape {
    static final int LONGEST_TEXT = 1000;
    private static final String A_TIME = "a date and time such as 2016-03-10 07:25";
    private static final String NO_SUCH_TIME = "; the calendar has no such time";
    private static final Pattern TIME = Pattern.compile("([^:]{5,39}?\\d)(?:[ Tt,]+(\\d\\d?)(:\\d\\d(?::\\d\\d)?))?");

    private final Class<?> type;
    private final Key key;
    private final @Nullable Range range;
    private final @Nullable Object fallback;

    Leaf(Class<?> type, Key key) {
        this.type = type;
        this.key = key;
        this.range = measure(type, key).map(measure -> Range.of(measure, key)).orElse(null);
        this.fallback = key.or().isEmpty() ? null : read(key.or(), Path.of(""));
    }

    private static Optional<Measure> measure(Class<?> type, Key key) {
        if (key.unit() == Key.Unit.NAME) {
            return Optional.empty();
        }
        if (type == int.class || type == Integer.class || type == long.class) {
            return Optional.of(Measure.WHOLE);
        }
        if (type == double.class || type == Double.class || type == List.class || type == Price.class) {
            return Optional.of(
                    switch (key.unit()) {
                        case NONE, NAME -> Measure.NUMBER;
                        case SHARE -> Measure.SHARE;
                        case DISTANCE -> Measure.DISTANCE;
                        case SPEED -> Measure.SPEED;
                    });
        }
        return type == Duration.class ? Optional.of(Measure.DURATION) : Optional.empty();
    }

    Key key() {
        return key;
    }

    @Nullable
    Range range() {
        return range;
    }

    @Nullable
    Object fallback() {
        return fallback;
    }

    /** What the key takes, to follow the word "expected". */
    String expected() {
        if (isList()) {
            return range == null ? "a list of ids such as [1, 3, 12]" : "a list of numbers such as [0.5, 1, 0.8]";
        } else if (isPrice()) {
            return "a number, or a list with one for each pricing.period";
        } else if (range != null) {
            return range.measure().expected();
        } else if (type.isEnum()) {
            return String.join(" or ", choices());
        } else if (type == boolean.class) {
            return "true or false";
        } else if (type == LocalDateTime.class) {
            return A_TIME;
        }
        return type == Path.class ? "a path" : "one line of text";
    }

    /** Throws {@link BadValue}. A relative path starts from {@code folder}. */
    Object read(String text, Path folder) {
        if (isList() || (isPrice() && text.strip().startsWith("["))) {
            return read(List.of(text.strip().replaceAll("^\\[|]$", "").split(",", -1)));
        } else if (isPrice()) {
            if (text.indexOf(',') != text.lastIndexOf(',')) {
                throw new BadValue(expected(), text, "; write a list in brackets, as in [4, 4.5, 5]");
            }
            return Price.of((Double) typed(Objects.requireNonNull(range).read(text)));
        } else if (range != null) {
            return typed(range.read(text));
        } else if (type.isEnum()) {
            return choice(text.strip());
        } else if (type == boolean.class) {
            return flag(text.strip());
        } else if (type == LocalDateTime.class) {
            return time(text.strip());
        }
        return type == Path.class ? path(text, folder) : line(text.strip());
    }

    boolean isSwitch() {
        return type == boolean.class;
    }

    boolean isList() {
        return type == List.class;
    }

    /** Whether it takes a number or a schedule. */
    boolean isPrice() {
        return type == Price.class;
    }

    /** The items of a key that takes a list. Throws {@link BadValue}. */
    Object read(List<String> items) {
        if (items.isEmpty()) {
            throw new BadValue(expected(), "[]");
        } else if (range == null) {
            return items.stream().<Object>map(item -> line(item.strip())).toList();
        }
        List<Object> values = items.stream()
                .map(Objects.requireNonNull(range)::read)
                .map(this::typed)
                .toList();
        return isPrice()
                ? Price.schedule(values.stream().mapToDouble(Double.class::cast).toArray())
                : values;
    }

    /** The inverse of {@link #read}, without any quoting. */
    String write(Object value) {
        if (range != null && value instanceof Double amount) {
            return range.measure().write(amount);
        } else if (value instanceof Price price) {
            return write(price.isSchedule() ? price.values() : price.now());
        } else if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> item instanceof String id && !id.matches("(?i)(?!null$)-?\\w[\\w.-]*")
                            ? ScenarioText.quoted(id)
                            : write(item))
                    .toList()
                    .toString();
        } else if (value instanceof Duration duration) {
            return Measure.write(duration);
        } else if (value instanceof LocalDateTime time) {
            return write(time);
        } else if (value instanceof Enum<?> constant) {
            return camelCase(constant.name());
        }
        return value instanceof Path path ? path.toAbsolutePath().toString() : value.toString();
    }

    static String write(LocalDateTime time) {
        return time.withNano(0).toString().replace('T', ' ');
    }

    private Object typed(BigDecimal amount) {
        if (type == int.class || type == Integer.class) {
            return amount.intValueExact();
        } else if (type == long.class) {
            return amount.longValueExact();
        } else if (type == Duration.class) {
            return Duration.ofMillis(amount.longValueExact());
        }
        // Adding zero turns the -0.0 of an underflow into 0.0, which records tell apart.
        return amount.doubleValue() + 0.0;
    }

    /** None unless it takes one of a fixed few. */
    List<String> choices() {
        return !type.isEnum()
                ? List.of()
                : Arrays.stream(type.getEnumConstants()).map(this::write).toList();
    }

    private Object choice(String text) {
        for (Object constant : type.getEnumConstants()) {
            if (write(constant).equalsIgnoreCase(text)) {
                return constant;
            }
        }
        throw new BadValue(expected(), text, Spelling.hint(Spelling.closest(text, choices())));
    }

    private static String camelCase(String constant) {
        StringBuilder name = new StringBuilder();
        for (String word : constant.split("_", -1)) {
            int capitals = name.isEmpty() ? 0 : 1;
            name.append(word, 0, capitals).append(word.substring(capitals).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }

    private boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadValue(expected(), text);
        };
    }

    /** A date alone is its midnight. It may be in any spelling that has one meaning. */
    private static LocalDateTime time(String text) {
        Matcher parts = TIME.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(A_TIME, text);
        }
        WrittenDate written = WrittenDate.parse(parts.group(1));
        LocalDate date = written.dayFirst() == null ? written.monthFirst() : written.dayFirst();
        if (date != null && !written.dotted() && written.monthFirst() != null && !date.equals(written.monthFirst())) {
            throw new BadValue(A_TIME, text, "; either the day or the month could come first");
        }
        try {
            LocalTime clock = parts.group(2) == null
                    ? LocalTime.MIDNIGHT
                    : LocalTime.parse((parts.group(2).length() == 1 ? "0" : "") + parts.group(2) + parts.group(3));
            if (date != null) {
                return date.atTime(clock);
            }
        } catch (DateTimeException e) {
            throw new BadValue(A_TIME, text, NO_SUCH_TIME);
        }
        throw new BadValue(A_TIME, text, parts.group(1).matches("\\d{4}-\\d\\d-\\d\\d") ? NO_SUCH_TIME : "");
    }

    private static Path path(String text, Path folder) {
        if (text.isBlank() || text.chars().anyMatch(UserText::isControl)) {
            throw new BadValue("a path without control characters", text);
        }
        try {
            return Document.resolve(folder, text).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new BadValue("a path", text);
        }
    }

    private static String line(String text) {
        if (text.chars().anyMatch(UserText::isControl)) {
            throw new BadValue("one line of text without control characters", text);
        }
        if (text.length() > LONGEST_TEXT) {
            throw new BadValue("at most " + LONGEST_TEXT + " characters", text);
        }
        return text;
    }
}
