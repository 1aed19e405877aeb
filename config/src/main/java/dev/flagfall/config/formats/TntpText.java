package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a TNTP file, with its {@code <KEY> value} metadata set aside. */
public final class TntpText implements AutoCloseable {
    private static final int LONGEST_LINE = 1_000_000;
    private static final int MOST_LINES = 200_000_000;
    private static final int MOST_KEYS = 100;
    private static final Pattern METADATA = Pattern.compile("<([^>]{1,80})>(.*)", Pattern.DOTALL);
    private static final Pattern FIRST_VALUE = Pattern.compile("[-+]?\\d(?:[\\d.,]*\\d)?(?:[eE][-+]?\\d+)?");
    private static final Pattern NOT_DATA = Pattern.compile("(?m)^[\\h\"]*[~<].*");
    private static final Pattern SEPARATED_BY_COMMAS = Pattern.compile("(?m)^\"?[\\d.]*\"?(,\\h?\"?[\\d.]+\"?){3}");

    private final Path path;
    private final BufferedReader text;
    private final Map<String, String> metadata = new HashMap<>();
    private final boolean commas;
    private final NumberStyle style;
    private int line;

    public TntpText(Path path) {
        this.path = path;
        String sample = NOT_DATA.matcher(FileKind.head(path)).replaceAll("");
        commas = SEPARATED_BY_COMMAS.matcher(sample).find();
        style = commas ? NumberStyle.POINT : NumberStyle.of(sample.replaceAll(",(?!\\d)", " "));
        text = TextFile.open(path, LONGEST_LINE);
    }

    /** The next line that is not metadata, without quotes or outer blanks. It is null at the end of the file. */
    public @Nullable String next() {
        try {
            for (String next = text.readLine(); next != null; next = text.readLine()) {
                if (++line > MOST_LINES) {
                    throw mistake("is longer than the limit of " + Wording.count(MOST_LINES, "line"));
                }
                String plain = next.replace("\"", "")
                        .replace('\u00A0', ' ')
                        .replace('\u001A', ' ')
                        .strip();
                Matcher entry = METADATA.matcher(plain);
                if (!plain.startsWith("<") || !entry.matches()) {
                    return plain;
                } else if (metadata.size() < MOST_KEYS) {
                    metadata.put(Header.letters(entry.group(1)), entry.group(2));
                }
            }
            return null;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** What the metadata so far says under a key such as "NUMBER OF NODES", or nothing. */
    public String stated(String key) {
        return metadata.getOrDefault(Header.letters(key), "");
    }

    /** As {@link #stated}, or NaN. Commas in a count can only group its thousands. */
    public double statedNumber(String key) {
        Matcher value = FIRST_VALUE.matcher(stated(key));
        if (!value.find()) {
            return Double.NaN;
        }
        return (style == NumberStyle.UNKNOWN ? NumberStyle.POINT : style).number(value.group());
    }

    /** Whether a spreadsheet has put commas between the values. */
    public boolean hasCommaSeparators() {
        return commas;
    }

    public NumberStyle style() {
        return style;
    }

    /** A number that is at least 0, or else an error that names {@code what} it should be. */
    public double amount(String value, String what) {
        double number = style.number(value);
        if (number >= 0 && Double.isFinite(number)) {
            return number;
        }
        String doubt =
                Sheet.isNumber(value) && !(number < 0) ? "; write it with a decimal point and no other mark" : "";
        throw mistake("expected " + what + " of at least 0, not " + Wording.quote(value) + doubt);
    }

    public int line() {
        return line;
    }

    /** An error at the current line. */
    public InputException mistake(String message) {
        return new InputException(path.toString(), line, message);
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }
}
