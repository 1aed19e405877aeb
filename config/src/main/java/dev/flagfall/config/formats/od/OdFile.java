package dev.flagfall.config.formats.od;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Sheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An origin-destination table read from a file, with an account of what was left out.
 *
 * @param entries the pairs that the file lists, also those without trips
 */
public record OdFile(OdTable table, long entries, ImportReport report) {
    /** Whether a file that is given as demand is such a table, and not trip records. */
    public static boolean recognizes(Path path) {
        try {
            return Files.isRegularFile(path) && format(path).filter(format -> format.kind() == FileKind.OD_TABLE).isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** Reads TNTP trips, a table of pairs or a matrix, or throws an {@link InputException}. */
    public static OdFile read(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw new InputException(path.toString(), 0, "is a pipe or a device; save the data to a file first");
        }
        NetworkFormat format = format(path)
                .orElseThrow(() -> new InputException(path.toString(), 0, "is not an origin-destination table, which needs "
                        + "columns named like origin, destination and trips, or the Origin blocks of TNTP"));
        OdPairs pairs = new OdPairs(path, format);
        switch (format) {
            case TNTP_TRIPS -> TntpTrips.read(path, pairs);
            case OD_TABLE -> OdSheets.readPairs(Sheet.find(path).orElseThrow(), pairs);
            case OD_MATRIX -> OdSheets.readMatrix(NetworkFormat.matrix(path).orElseThrow(), pairs);
            default -> {
                String hint = format.kind() == FileKind.NETWORK ? "; are --network and --trips swapped?" : "";
                throw new InputException(path.toString(), 0, "is " + format.kind().description() + " ("
                        + format.description() + "), not an origin-destination table" + hint);
            }
        }
        return pairs.finish();
    }

    /** Three columns of numbers could also be links, but not when they are given as demand. */
    private static Optional<NetworkFormat> format(Path path) {
        return NetworkFormat.of(path).map(format -> format == NetworkFormat.LINK_TABLE
                        && Sheet.find(path).filter(sheet -> !sheet.hasTitles() && sheet.width() == 3).isPresent()
                ? NetworkFormat.OD_TABLE
                : format);
    }
}
