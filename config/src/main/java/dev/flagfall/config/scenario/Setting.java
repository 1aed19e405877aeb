package dev.flagfall.config.scenario;

/** What one layer says about one key: a value of the key's type, or a {@link Mark}. */
record Setting(String key, Object value, Origin origin) {
    enum Mark {
        /** The key, or every key of the section, is back at its default. */
        UNSET,
        /** A named section, such as a fleet, exists. */
        PRESENT,
        /** A named section is taken away. */
        REMOVED,
        /** The value was a mistake. The key counts as set, so that one mistake does not cause others. */
        REFUSED
    }

    boolean isSet() {
        return value != Mark.UNSET && value != Mark.REMOVED;
    }
}
