package dev.flagfall.config.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which column of a table of nodes, links or flows holds what. */
public final class NetworkColumns {
    private final Header header;
    private final Map<NetworkColumn, Integer> columns = new EnumMap<>(NetworkColumn.class);

    private NetworkColumns(Header header) {
        this.header = header;
    }

    public static NetworkColumns of(List<String> titles) {
        return of(new Header(0, titles));
    }

    static NetworkColumns of(Header header) {
        NetworkColumns found = new NetworkColumns(header);
        for (NetworkColumn column : NetworkColumn.values()) {
            column.in(header).stream().findFirst().ifPresent(at -> found.columns.put(column, at));
        }
        // "B" is a link's second node only beside "A", and otherwise the BPR coefficient.
        found.columns.remove(NetworkColumn.B, found.at(NetworkColumn.TO));
        return found;
    }

    /** For a table without titles, whose columns come in this order. */
    public static NetworkColumns byPosition(List<NetworkColumn> order) {
        NetworkColumns found = new NetworkColumns(
                new Header(0, order.stream().map(column -> "").toList()));
        order.forEach(column -> found.columns.put(column, found.columns.size()));
        return found;
    }

    int count() {
        return columns.size();
    }

    public boolean has(NetworkColumn... all) {
        return Stream.of(all).allMatch(columns::containsKey);
    }

    public boolean hasAny(NetworkColumn... some) {
        return Stream.of(some).anyMatch(columns::containsKey);
    }

    /** The column's index, or {@link Header#ABSENT}. */
    public int at(NetworkColumn column) {
        return columns.getOrDefault(column, Header.ABSENT);
    }

    /** The title's letters, or nothing where there is no such title. */
    public String name(NetworkColumn column) {
        return has(column) ? Header.letters(header.names().get(at(column))) : "";
    }

    /** Empty where the table has no such column, or the row ends before it. */
    public String cell(List<String> cells, NetworkColumn column) {
        int at = at(column);
        return at < 0 || at >= cells.size() ? "" : cells.get(at);
    }

    /** Such as "from = u, to = v", for those of the columns that the table has. */
    public String describe(NetworkColumn... used) {
        return Stream.of(used)
                .filter(columns::containsKey)
                .map(column -> column.meaning() + " = " + Wording.shorten(header.name(at(column)), 40))
                .collect(Collectors.joining(", "));
    }
}
