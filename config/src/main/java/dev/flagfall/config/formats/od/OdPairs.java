package dev.flagfall.config.formats.od;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the trips of each pair while a table is read. */
final class OdPairs {
    private static final double MOST_TRIPS = 1e15;

    final Tally tally = new Tally();
    boolean byNode;

    private final Path path;
    private final HeapLimit limit = HeapLimit.of(150, "pairs and zones");
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Long2DoubleMap trips = new Long2DoubleLinkedOpenHashMap();
    private long entries;
    private double total;

    OdPairs(Path path, NetworkFormat format) {
        this.path = path;
        tally.understood("Format", format.description());
    }

    /** The count is NaN where it is blank, and infinite where it is unreadable. */
    void add(String origin, String destination, double count, int line) {
        entries++;
        if (origin.isEmpty() || destination.isEmpty()) {
            tally.drop("pair without an origin or a destination", line);
        } else if (count < 0 || count > MOST_TRIPS) {
            tally.drop("pair with a missing, negative or unreadable number of trips", line);
        } else if (count > 0) {
            long pair = ((long) number(origin) << Integer.SIZE) | number(destination);
            double before = trips.get(pair);
            trips.put(pair, before + count);
            total += count;
            limit.check(path, (long) trips.size() + ids.size());
            if (before > 0) {
                tally.note("pair listed again, whose trips are added", line);
            } else if (origin.equals(destination)) {
                tally.note("pair that stays within its zone", line);
            }
        }
    }

    private int number(String id) {
        return numbers.computeIfAbsent(id, unused -> {
            ids.add(id);
            return ids.size() - 1;
        });
    }

    double total() {
        return total;
    }

    OdFile finish() {
        if (trips.isEmpty()) {
            throw new InputException(path.toString(), 0, "has no pair with trips" + tally.drops());
        }
        List<OdTable.Pair> pairs = new ArrayList<>(trips.size());
        for (Long2DoubleMap.Entry entry : trips.long2DoubleEntrySet()) {
            long pair = entry.getLongKey();
            pairs.add(new OdTable.Pair(
                    ids.get((int) (pair >> Integer.SIZE)), ids.get((int) pair), entry.getDoubleValue()));
        }
        String summary = amount(total) + " trips in " + Wording.count(pairs.size(), "pair") + " of "
                + Wording.count(ids.size(), byNode ? "node" : "zone");
        return new OdFile(path, new OdTable(pairs, byNode), entries, tally.report(summary));
    }

    static String amount(double trips) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.US)).format(trips);
    }
}
