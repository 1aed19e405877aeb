package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Tally;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An end that is given by the id of a node or a zone. */
final class IdEnd implements End {
    private static final int MOST_IDS_REMEMBERED = 100_000;
    private static final int LONGEST_ID_REMEMBERED = 100;

    /** The nodes at which an id's trips start and end, or why there are none. */
    record Spot(List<Integer> nodes, String fault) {
        static final Spot UNCHECKED = new Spot(List.of(0), "");
    }

    private final int column;
    private final String missing;
    private final Function<String, Spot> lookUp;
    private final Tally tally;
    private final Map<String, Spot> spots = new HashMap<>();
    private String id = "";
    private int line;
    private List<Integer> nodes = List.of();

    IdEnd(int column, String missing, Function<String, Spot> lookUp, Tally tally) {
        this.column = column;
        this.missing = missing;
        this.lookUp = lookUp;
        this.tally = tally;
    }

    @Override
    public boolean read(Table row) {
        line = row.line();
        id = row.id(column);
        if (!spots.containsKey(id) && row.isMissing(column)) {
            tally.drop(missing, line);
            return false;
        }
        return true;
    }

    @Override
    public int node(long draw, int other) {
        if (spots.size() > MOST_IDS_REMEMBERED) {
            spots.clear();
        }
        Spot spot = id.length() > LONGEST_ID_REMEMBERED ? lookUp.apply(id) : spots.computeIfAbsent(id, lookUp);
        nodes = spot.nodes();
        if (nodes.isEmpty()) {
            tally.drop(spot.fault(), line, id);
            return NONE;
        }
        return redraw(NONE, draw, other);
    }

    @Override
    public int redraw(int found, long draw, int other) {
        int pick = Math.floorMod(draw, nodes.size());
        return nodes.get(nodes.get(pick) == other ? (pick + 1) % nodes.size() : pick);
    }
}
