package dev.flagfall.config.formats;

import java.util.Locale;

/** How counts and a file's own text appear in messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 40;

    private Wording() {}

    public static String number(long count) {
        return String.format(Locale.US, "%,d", count);
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String quote(String text) {
        return '"' + shorten(text, LONGEST_QUOTE) + '"';
    }

    /** Also removes control characters, which could rewrite a terminal. */
    public static String shorten(String text, int longest) {
        String start = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return start.replace('\t', ' ').replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "");
    }
}
