package dev.flagfall.config.formats.network;

import static dev.flagfall.config.formats.NetworkColumn.B;
import static dev.flagfall.config.formats.NetworkColumn.CAPACITY;
import static dev.flagfall.config.formats.NetworkColumn.DESTINATION;
import static dev.flagfall.config.formats.NetworkColumn.DIRECTED;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.LANES;
import static dev.flagfall.config.formats.NetworkColumn.LANE_CAPACITY;
import static dev.flagfall.config.formats.NetworkColumn.LENGTH;
import static dev.flagfall.config.formats.NetworkColumn.LINK_ID;
import static dev.flagfall.config.formats.NetworkColumn.MAXSPEED;
import static dev.flagfall.config.formats.NetworkColumn.ONE_WAY;
import static dev.flagfall.config.formats.NetworkColumn.ORIGIN;
import static dev.flagfall.config.formats.NetworkColumn.POWER;
import static dev.flagfall.config.formats.NetworkColumn.SPEED;
import static dev.flagfall.config.formats.NetworkColumn.STAMP;
import static dev.flagfall.config.formats.NetworkColumn.TIME;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.TOLL;
import static dev.flagfall.config.formats.NetworkColumn.USES;

import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.GraphAttributes;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NetworkColumns;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.scenario.City;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table with a row for each link, with or without a header. GMNS is one with fixed names and meanings. */
final class LinkTable {
    private static final Pattern NO = Pattern.compile("(?i)false|falsch|faux|f|0([.,]0)?|no?");
    private static final Pattern YES = Pattern.compile("(?i)|true|wahr|vrai|t|1([.,]0)?|y(es)?");
    private static final Pattern NO_CARS = Pattern.compile(
            "(?i)\\W*((walk|ped|pedestrian|bike|bicycle|bus|transit|rail|railway|truck|parking|none|w|b)\\b\\W*){1,20}");

    private final Sheet sheet;
    private final NetworkColumns columns;
    private final boolean gmns;
    private final RawNetwork raw;

    private LinkTable(Sheet sheet, boolean gmns, RawNetwork raw) {
        this.sheet = sheet;
        this.gmns = gmns;
        this.raw = raw;
        columns = sheet.header().isPresent() ? sheet.columns() : byPosition();
    }

    static boolean couldBe(NetworkColumns columns) {
        return columns.has(ORIGIN, DESTINATION) && !columns.has(STAMP);
    }

    /** The direction is null where the table is to decide. */
    static RawNetwork read(NetworkFiles files, City.@Nullable Direction direction) {
        RawNetwork raw = new RawNetwork(files.main(), files.format());
        boolean gmns = files.format() == NetworkFormat.GMNS;
        if (gmns) {
            raw.unit(TimeUnit.MIN, Basis.CUSTOM);
        }
        if (files.config() != null) {
            GmnsConfig.read(files.config(), raw);
        }
        if (files.nodes() != null) {
            raw.count("nodes", NodeFile.read(files.nodes(), raw));
        }
        LinkTable table = new LinkTable(Sheet.of(files.main()), gmns, raw);
        table.readLinks();
        if (files.nodes() == null) {
            raw.links().stream()
                    .flatMap(link -> List.of(link.source(), link.target()).stream())
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .forEach(id -> raw.add(RawNetwork.Node.at(id, Double.NaN, Double.NaN, 0)));
        }
        new LinkDirections(raw).settle(direction, table.columns, gmns);
        return raw;
    }

    /** The first column is the link's own id if it never repeats, and the next two are nodes. */
    private NetworkColumns byPosition() {
        Set<String> nodes = raw.nodes().stream().map(RawNetwork.Node::id).collect(Collectors.toSet());
        boolean hasId = sheet.width() > 2
                && sheet.isUnique(0)
                && sheet.isWhole(2)
                && (nodes.isEmpty() || sheet.usually(row -> nodes.contains(row.get(2))));
        List<NetworkColumn> order = hasId ? List.of(LINK_ID, FROM, TO, LENGTH) : List.of(FROM, TO, LENGTH);
        if (sheet.width() > order.size()) {
            raw.explain("Links", "the columns after column " + order.size() + " are not read; a header can name them");
        }
        return NetworkColumns.byPosition(order.subList(0, Math.min(order.size(), sheet.width())));
    }

    private void readLinks() {
        NetworkColumn from = columns.has(FROM, TO) ? FROM : ORIGIN;
        NetworkColumn to = columns.has(FROM, TO) ? TO : DESTINATION;
        raw.explain(
                NetworkFiles.name(sheet.path()),
                "links, with "
                        + columns.describe(
                                LINK_ID,
                                from,
                                to,
                                LENGTH,
                                TIME,
                                columns.has(SPEED) ? SPEED : MAXSPEED,
                                CAPACITY,
                                LANE_CAPACITY,
                                LANES,
                                B,
                                POWER,
                                TOLL,
                                DIRECTED,
                                ONE_WAY,
                                USES));
        StatedUnits.tell(raw, sheet::letters);
        if (columns.has(MAXSPEED) && !columns.has(SPEED)) {
            raw.unit(SpeedUnit.KMH, Basis.FILE);
        }
        raw.count("links", sheet.forEach(columns, raw.tally(), row -> {
            String directed = row.text(columns.has(DIRECTED) ? DIRECTED : ONE_WAY);
            boolean twoWay = NO.matcher(directed).matches();
            if (NO_CARS.matcher(row.text(USES)).matches()) {
                raw.tally().drop("link that is not open to cars", row.line());
            } else if (directed.equals("-1") && !columns.has(DIRECTED)) {
                raw.add(link(row, row.id(to), row.id(from), false));
            } else if (twoWay || YES.matcher(directed).matches()) {
                raw.add(link(row, row.id(from), row.id(to), twoWay));
            } else {
                raw.tally().drop("link whose direction is neither true nor false", row.line(), directed);
            }
        }));
    }

    private RawNetwork.Link link(Sheet.Row row, String source, String target, boolean twoWay) {
        double lanes =
                GraphAttributes.lanes(row.text(LANES).replaceFirst(",(?=\\d)", "."), twoWay && !columns.has(DIRECTED));
        // GMNS gives the capacity of one lane.
        boolean perLane =
                !columns.has(CAPACITY) || (gmns && columns.name(CAPACITY).startsWith("capacity"));
        double capacity =
                row.number(columns.has(CAPACITY) ? CAPACITY : LANE_CAPACITY) * (perLane && lanes > 1 ? lanes : 1);
        return new RawNetwork.Link(
                row.id(LINK_ID),
                source,
                target,
                twoWay,
                row.number(LENGTH),
                row.number(TIME),
                columns.has(SPEED)
                        ? row.number(SPEED)
                        : GraphAttributes.speedLimit(row.text(MAXSPEED).replaceFirst(",(?=\\d)", ".")),
                new RawNetwork.Cost(capacity, lanes, row.number(B), row.number(POWER), row.number(TOLL)),
                row.line());
    }
}
