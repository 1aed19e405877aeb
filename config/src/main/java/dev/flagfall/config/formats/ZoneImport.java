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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a table of nodes and their zones. */
final class ZoneImport {
    private static final String NODE = "(node|osm)(id|no)?";
    private static final String ID = "id";
    private static final String ZONE = "(zone|region|district|area|taz)(id|no|name)?";
    private static final int LONGEST_NAME = 35;

    /** Shorter numbers first, so that z2 comes before z10. */
    private static final Comparator<String> NATURAL = Comparator.comparing(
                    (String name) -> name.replaceAll("\\d+$", ""), String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(String::length)
            .thenComparing(String.CASE_INSENSITIVE_ORDER);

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
        int count;
        try (Table rows = Table.open(path, tally, NODE + "|" + ID, ZONE)) {
            boolean bare = !rows.header().isPresent() && rows.header().width() == 2;
            int nodeColumn = bare ? 0 : rows.require("node", NODE, ID);
            int zoneColumn = bare ? 1 : rows.require("zone", ZONE);
            while (rows.next()) {
                take(rows, nodeColumn, zoneColumn);
            }
            count = rows.rows();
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

    private void take(Table row, int nodeColumn, int zoneColumn) {
        String id = row.text(nodeColumn);
        Integer node = numbers.getOrDefault(id, numbers.get(row.id(nodeColumn)));
        String label = Normalizer.normalize(row.id(zoneColumn), Normalizer.Form.NFC);
        if (node == null) {
            tally.drop("node that is not in the network", row.line(), id);
        } else if (row.isMissing(zoneColumn)) {
            tally.drop("node without a zone", row.line(), id);
        } else if (labels[node] == null) {
            labels[node] = label;
        } else if (!label.equalsIgnoreCase(labels[node])) {
            throw row.refusal("node " + Wording.quote(id) + " is in zone " + Wording.quote(label) + " here, and in "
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
