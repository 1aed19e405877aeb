package dev.flagfall.config.scenario;

import java.util.regex.Pattern;

/** Makes a user's words safe to print, since a file can hold terminal escapes or a line of any length. */
final class UserText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private UserText() {}

    static String quoted(String text) {
        return "'" + shortened(text, 40) + "'";
    }

    static String shortened(String text, int length) {
        String start = text.length() > length ? text.substring(0, length) + "..." : text;
        return UNPRINTABLE.matcher(start).replaceAll("");
    }

    /** Control characters proper, line separators, and the marks that reorder the text after them. */
    static boolean isControl(int c) {
        boolean separatesOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        return Character.isISOControl(c) || separatesOrReorders;
    }
}
