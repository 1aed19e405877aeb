package dev.flagfall.config.scenario;

/** Text that is not a value of its key. Whoever catches it knows the key, the file and the line. */
final class BadValue extends RuntimeException {
    BadValue(String expected, String text) {
        this(expected, text, "");
    }

    BadValue(String expected, String text, String hint) {
        super("expected " + expected + ", found " + UserText.quoted(text) + hint);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
