package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.ZoneTable;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a table of nodes and their zones. */
final class ZoneImport {
    private static final Pattern NODE = Pattern.compile("(?i)(node|osm)[ _.-]?(id|no)?");
    private static final Pattern ZONE = Pattern.compile("(?i)(zone|region|district|area|taz)[ _.-]?(id|no|name)?");
    private static final Pattern ID = Pattern.compile("(?i)id");
    private static final int LONGEST_NAME = 35;

    /** Shorter numbers first, so that z2 comes before z10. */
    private static final Comparator<String> NATURAL = Comparator.comparing(
                    (String name) -> name.replaceAll("\\d+$", ""), String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(String::length)
            .thenComparing(String.CASE_INSENSITIVE_ORDER);

    /** @param firstLine of the rows below the header, if there is one */
    private record Columns(char separator, int firstLine, int node, int zone, int width) {}

    private final Path path;
    private final RoadNetwork network;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Tally tally = new Tally();

    /** By node, as the file spells them. */
    private final @Nullable String[] labels;

    ZoneImport(Path path, RoadNetwork network) {
        this.path = path;
        this.network = network;
        labels = new String[network.nodes()];
        for (int node = 0; node < network.nodes(); node++) {
            numbers.put(network.id(node), node);
        }
    }

    ZoneFile read(int mostZones) {
        FileKind.requireRereadable(path);
        Columns columns = columns();
        int count = 0;
        try (CsvRows rows = new CsvRows(path, columns.separator)) {
            for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
                if (row.line() >= columns.firstLine) {
                    count++;
                    take(row, columns);
                }
            }
        }
        Map<String, String> names = names();
        if (names.isEmpty()) {
            throw new InputException(
                    path.toString(),
                    0,
                    "gives no node of the network a zone; its ids are like " + Wording.quote(network.id(0))
                            + tally.drops());
        }
        if (names.size() > mostZones) {
            throw new InputException(
                    path.toString(),
                    0,
                    "has " + Wording.count(names.size(), "zone") + ", and the limit is " + Wording.number(mostZones));
        }
        List<String> sorted = names.values().stream().sorted(NATURAL).toList();
        Map<String, Integer> zones = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        names.forEach((label, name) -> zones.put(label, sorted.indexOf(name)));
        spread();
        ZoneTable table =
                new ZoneTable(sorted, Arrays.stream(labels).mapToInt(zones::get).toArray());
        return new ZoneFile(
                table, tally.report(Wording.count(count, "row") + ", " + Wording.count(sorted.size(), "zone")));
    }

    /** By a header. Without one, two columns will do if the first begins with a node. */
    private Columns columns() {
        Columns bare = null;
        for (char separator : CsvRows.SEPARATORS) {
            try (CsvRows rows = new CsvRows(path, separator)) {
                CsvRows.Row row = rows.next();
                for (int i = 0; row != null && i <= CsvRows.MOST_TITLE_ROWS; i++, row = rows.next()) {
                    List<String> cells = row.cells();
                    int node = column(cells, NODE) >= 0 ? column(cells, NODE) : column(cells, ID);
                    if (node >= 0 && column(cells, ZONE) >= 0) {
                        return new Columns(separator, row.line() + 1, node, column(cells, ZONE), cells.size());
                    }
                    if (bare == null
                            && i == 0
                            && CsvRows.lastFilled(cells) == 1
                            && numbers.containsKey(plain(cells.get(0)))) {
                        bare = new Columns(separator, 0, 0, 1, 2);
                    }
                }
            }
        }
        if (bare == null) {
            throw new InputException(path.toString(), 0, "expected a table with columns named node and zone");
        }
        return bare;
    }

    private static int column(List<String> cells, Pattern name) {
        return IntStream.range(0, cells.size())
                .filter(column -> name.matcher(cells.get(column)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** The id 7 becomes 7.0 on its way through a data frame. */
    private static String plain(String id) {
        return id.replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    private void take(CsvRows.Row row, Columns columns) {
        List<String> cells = row.cells();
        if (cells.size() <= Math.max(columns.node, columns.zone) || CsvRows.lastFilled(cells) >= columns.width) {
            tally.drop("row with too few or too many cells", row.line(), row.text());
            return;
        }
        String id = cells.get(columns.node);
        Integer node = numbers.getOrDefault(id, numbers.get(plain(id)));
        String label = Normalizer.normalize(plain(cells.get(columns.zone)), Normalizer.Form.NFC);
        if (node == null) {
            tally.drop("node that is not in the network", row.line(), id);
        } else if (label.matches("(?i)|n/?a|nan|none|null|#n/a|-")) {
            tally.drop("node without a zone", row.line(), id);
        } else if (labels[node] == null) {
            labels[node] = label;
        } else if (!label.equalsIgnoreCase(labels[node])) {
            throw new InputException(
                    path.toString(),
                    row.line(),
                    "node " + Wording.quote(id) + " is in zone " + Wording.quote(label) + " here, and in "
                            + Wording.quote(labels[node]) + " above");
        }
    }

    /** By label, a name that can be part of a key. */
    private Map<String, String> names() {
        Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Arrays.stream(labels).filter(Objects::nonNull).forEach(label -> names.put(label, ""));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.replaceAll((label, unnamed) -> {
            String letters = Normalizer.normalize(label, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^\\w-]+", "_")
                    .replaceFirst("^(?![A-Za-z])", "z");
            String stem = letters.substring(0, Math.min(letters.length(), LONGEST_NAME));
            String name = stem;
            for (int twin = 2; !taken.add(name); twin++) {
                name = stem + "-" + twin;
            }
            if (!name.equals(label)) {
                tally.note(
                        name.equals("z" + label)
                                ? "zone named with a z in front"
                                : "zone " + Wording.quote(label) + ", named " + name,
                        0);
            }
            return name;
        });
        return names;
    }

    private void spread() {
        IntArrayFIFOQueue placed = new IntArrayFIFOQueue();
        IntStream.range(0, labels.length).filter(node -> labels[node] != null).forEach(placed::enqueue);
        while (!placed.isEmpty()) {
            int node = placed.dequeueInt();
            network.forEachNeighbor(node, neighbor -> {
                if (labels[neighbor] == null) {
                    labels[neighbor] = labels[node];
                    placed.enqueue(neighbor);
                    tally.note("node without a row, put in the zone that is fewest links away", 0);
                }
            });
        }
    }
}
