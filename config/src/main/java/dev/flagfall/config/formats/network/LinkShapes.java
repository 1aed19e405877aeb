package dev.flagfall.config.formats.network;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.TextFile;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.zones.Feature;
import dev.flagfall.config.formats.zones.Shapefile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Node positions from a shapefile of links, whose table has both ends of each as N1, X1, Y1 and N2, X2, Y2. */
final class LinkShapes {
    private LinkShapes() {}

    static boolean isOne(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".shp");
    }

    /** Adds the nodes to a network, and returns how many there are. */
    static long read(Path shp, RawNetwork raw) {
        Set<String> seen = new HashSet<>();
        for (Feature link : features(shp)) {
            Map<String, String> row = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            row.putAll(link.attributes());
            for (int end = 1; end <= 2; end++) {
                String id = NumberStyle.POINT.id(cell(shp, row, "N" + end));
                if (seen.add(id)) {
                    raw.add(RawNetwork.Node.at(id, number(shp, row, "X" + end), number(shp, row, "Y" + end), 0));
                }
            }
        }
        Archive.beside(shp, "prj").ifPresent(prj -> {
            try (BufferedReader text = TextFile.open(prj, 100_000)) {
                raw.crs(text.lines().limit(1000).collect(Collectors.joining()), RawNetwork.Basis.FILE);
            } catch (IOException e) {
                throw TextFile.unreadable(prj, e);
            }
        });
        raw.explain(NetworkFiles.name(shp), "nodes, as the ends of its links");
        return seen.size();
    }

    private static List<Feature> features(Path shp) {
        Path dbf = Archive.beside(shp, "dbf").orElseThrow(() -> mistake(shp, "is a shapefile without its .dbf file"));
        try {
            return Shapefile.read(TextFile.allBytes(shp), TextFile.allBytes(dbf), polygonPoints -> {});
        } catch (IOException e) {
            throw mistake(shp, String.valueOf(e.getMessage()));
        }
    }

    private static String cell(Path shp, Map<String, String> row, String column) {
        String text = row.get(column);
        if (text == null) {
            throw mistake(shp, "has no column " + column + "; expected each link's ends as N1, X1, Y1, N2, X2 and Y2");
        }
        return text;
    }

    /** dBASE writes a decimal point in every locale, and leaves an unknown number blank. */
    private static double number(Path shp, Map<String, String> row, String column) {
        String text = cell(shp, row, column);
        if (!text.matches("([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0?\\d\\d?)?)?")) {
            throw mistake(shp, "expected a number in the column " + column + ", not " + Wording.quote(text));
        }
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    private static InputException mistake(Path shp, String message) {
        return new InputException(shp.toString(), 0, message);
    }
}
