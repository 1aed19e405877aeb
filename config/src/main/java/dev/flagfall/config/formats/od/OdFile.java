package dev.flagfall.config.formats.od;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * An origin-destination table read from a file, with an account of what was left out.
 *
 * @param entries the pairs that the file lists, also those without trips
 */
public record OdFile(Path path, OdTable table, long entries, ImportReport report) {
    /** Whether a file that is given as demand is such a table, and not trip records. */
    public static boolean recognizes(Path path) {
        try {
            return (Files.isDirectory(path) || Files.isRegularFile(Archive.onDisk(path)))
                    && format(within(path))
                            .filter(format -> format.kind() == FileKind.OD_TABLE)
                            .isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    /** Reads TNTP trips, a table of pairs or a matrix, also as the only one in a folder. Throws an {@link InputException}. */
    public static OdFile read(Path given) {
        FileKind.requireRereadable(given);
        Path path = within(given);
        NetworkFormat format = format(path)
                .orElseThrow(() -> new InputException(
                        path.toString(),
                        0,
                        "is not an origin-destination table, which needs "
                                + "columns named like origin, destination and trips, or the Origin blocks of TNTP"));
        OdPairs pairs = new OdPairs(path, format);
        switch (format) {
            case TNTP_TRIPS -> TntpTrips.read(path, pairs);
            case OD_TABLE -> OdSheets.readPairs(Sheet.of(path), pairs);
            case OD_MATRIX -> OdSheets.readMatrix(Sheet.ofMatrix(path), pairs);
            default -> {
                String hint = format.kind() == FileKind.NETWORK ? "; are --network and --trips swapped?" : "";
                throw new InputException(
                        path.toString(),
                        0,
                        "is " + format.kind().description() + " (" + format.description()
                                + "), not an origin-destination table" + hint);
            }
        }
        return pairs.finish();
    }

    /** Without the pairs that have an end which the network lacks. Throws an {@link InputException} if that is all. */
    public OdFile on(LinkNetwork network) {
        return keeping(
                id -> table.node(id, network) != LinkNetwork.NONE,
                network.nodes().get(0).id());
    }

    /** The same for any test of ids. The example is an id that the network has, for the message. */
    public OdFile keeping(Predicate<String> known, String exampleNode) {
        Map<Boolean, List<OdTable.Pair>> placed = table.pairs().stream()
                .collect(
                        Collectors.partitioningBy(pair -> known.test(pair.origin()) && known.test(pair.destination())));
        List<OdTable.Pair> lost = placed.getOrDefault(false, List.of());
        if (lost.isEmpty()) {
            return this;
        }
        String example = Wording.quote(
                known.test(lost.get(0).origin())
                        ? lost.get(0).destination()
                        : lost.get(0).origin());
        if (lost.size() == table.pairs().size()) {
            throw new InputException(
                    path.toString(),
                    0,
                    "the table and the network do not overlap: it has ids such as " + example
                            + ", and the network's nodes have ids such as " + Wording.quote(exampleNode));
        }
        String cause = "pair with an end that is not in the network, such as " + example + " ("
                + OdPairs.amount(new OdTable(lost, false).total()) + " trips)";
        List<ImportReport.Entry> causes = new ArrayList<>(report.entries());
        causes.add(0, new ImportReport.Entry(cause, lost.size(), 0, true));
        return new OdFile(
                path,
                new OdTable(placed.getOrDefault(true, List.of()), table.byNode()),
                entries,
                new ImportReport(report.summary(), report.readings(), causes));
    }

    /** The only table in a folder or zip archive that has no trip records, or else the path itself. */
    private static Path within(Path path) {
        if (!Archive.holdsFiles(path) || FileKind.holdsRecords(path)) {
            return path;
        }
        List<Path> tables = Archive.files(path).stream()
                .filter(file -> NetworkFormat.is(file, format -> format.kind() == FileKind.OD_TABLE))
                .toList();
        return tables.size() == 1 ? tables.get(0) : path;
    }

    private static boolean isThreeBareColumns(Sheet sheet) {
        return !sheet.header().isPresent() && sheet.width() == 3;
    }

    /** Three columns of numbers could also be links, but not when they are given as demand. */
    private static Optional<NetworkFormat> format(Path path) {
        return NetworkFormat.of(path)
                .map(format -> format == NetworkFormat.LINK_TABLE && isThreeBareColumns(Sheet.of(path))
                        ? NetworkFormat.OD_TABLE
                        : format);
    }
}
