package dev.flagfall.config.formats;

import dev.flagfall.config.city.TripTable;
import java.nio.file.Path;
import java.time.LocalDateTime;

/**
 * Trip records read from a file, with an account of what was left out.
 *
 * @param trips in order of pickup, and else in the file's order
 * @param rows the rows below the header that are not empty: those kept and those dropped
 * @param first the earliest pickup kept, however stray its date
 * @param last the latest pickup kept
 */
public record TripFile(
        TripTable trips, int rows, int kept, LocalDateTime first, LocalDateTime last, ImportReport report) {

    /** Reads a table with coordinates and snaps it to a network. Throws an {@code InputException} if no trip is kept. */
    public static TripFile read(Path path, NetworkFile network, double snapRadiusMetres) {
        return TripImport.read(path, new Snapper(network, snapRadiusMetres), true);
    }

    /** Reads without a network, so every trip is from node 0 to node 0. */
    public static TripFile readTimes(Path path) {
        return TripImport.read(path, null, true);
    }

    /** Makes every check that needs no network. {@link #trips} is empty. */
    public static TripFile read(Path path) {
        return TripImport.read(path, null, false);
    }
}
