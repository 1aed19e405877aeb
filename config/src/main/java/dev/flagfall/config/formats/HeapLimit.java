package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;

/** The most records that fit in the Java heap. Refusing a file is kinder than running out of memory. */
public record HeapLimit(long most, String records) {
    /** Keeps a record's position within the bits that the buffer of trips has for it. */
    private static final long CEILING = 200_000_000;

    public static HeapLimit of(int bytesEach, String records) {
        return new HeapLimit(Math.min(CEILING, Runtime.getRuntime().maxMemory() / bytesEach), records);
    }

    public void check(Path path, long count) {
        if (count > most) {
            throw new InputException(
                    path.toString(),
                    0,
                    "has more than " + Wording.number(most) + " " + records
                            + ", the most that fit in memory; use a part of it, or give Java a larger heap (-Xmx)");
        }
    }
}
