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

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.GraphAttributes;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.scenario.City;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table with a row for each link, with or without a header. GMNS is one with fixed names and meanings. */
final class LinkTable {
    private static final Pattern NO = Pattern.compile("(?i)false|falsch|faux|f|0([.,]0)?|no?");
    private static final Pattern YES = Pattern.compile("(?i)|true|wahr|vrai|t|1([.,]0)?|y(es)?|nan?|null");
    private static final Pattern NO_CARS =
            Pattern.compile("(?i)\\W*((walk|ped|pedestrian|bike|bicycle|bus|transit|rail|railway|truck|parking|none|w|b)\\b\\W*){1,20}");

    private final Sheet sheet;
    private final Header header;
    private final boolean gmns;
    private final RawNetwork raw;

    private LinkTable(Sheet sheet, boolean gmns, RawNetwork raw) {
        this.sheet = sheet;
        this.gmns = gmns;
        this.raw = raw;
        header = sheet.hasTitles() ? sheet.header() : byPosition();
    }

    static boolean couldBe(Sheet sheet) {
        return sheet.header().has(ORIGIN, DESTINATION) && !sheet.header().has(STAMP);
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
        Sheet sheet = Sheet.find(files.main())
                .orElseThrow(() -> new InputException(files.main().toString(), 0, "is not a table of links"));
        LinkTable table = new LinkTable(sheet, gmns, raw);
        table.readLinks();
        if (files.nodes() == null) {
            raw.links().stream()
                    .flatMap(link -> List.of(link.source(), link.target()).stream())
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .forEach(id -> raw.add(RawNetwork.Node.at(id, Double.NaN, Double.NaN, 0)));
        }
        new LinkDirections(raw).settle(direction, table.header, gmns);
        return raw;
    }

    /** The first column is the link's own id if it never repeats, and the next two are nodes. */
    private Header byPosition() {
        Set<String> nodes = raw.nodes().stream().map(RawNetwork.Node::id).collect(Collectors.toSet());
        List<Sheet.Row> rows = sheet.sample().stream().filter(row -> row.cells().size() >= sheet.width()).toList();
        Function<Integer, List<String>> column =
                at -> rows.stream().map(row -> sheet.style().id(row.cells().get(at))).toList();
        boolean hasId = sheet.width() > 2
                && new HashSet<>(column.apply(0)).size() == rows.size()
                && sheet.isWhole(2)
                && (nodes.isEmpty() || column.apply(2).stream().filter(nodes::contains).count() * 10 >= rows.size() * 9L);
        List<NetworkColumn> order = hasId ? List.of(LINK_ID, FROM, TO, LENGTH) : List.of(FROM, TO, LENGTH);
        if (sheet.width() > order.size()) {
            raw.explain("links: the columns after column " + order.size() + " are not read; a header can name them");
        }
        return Header.byPosition(order.subList(0, Math.min(order.size(), sheet.width())));
    }

    private void readLinks() {
        NetworkColumn from = header.has(FROM, TO) ? FROM : ORIGIN;
        NetworkColumn to = header.has(FROM, TO) ? TO : DESTINATION;
        raw.explain("links: " + NetworkFiles.name(sheet.path()) + ", with "
                + header.describe(LINK_ID, from, to, LENGTH, TIME, header.has(SPEED) ? SPEED : MAXSPEED, CAPACITY,
                        LANE_CAPACITY, LANES, B, POWER, TOLL, DIRECTED, ONE_WAY, USES));
        header.stateUnits(raw);
        if (header.has(MAXSPEED) && !header.has(SPEED)) {
            raw.unit(SpeedUnit.KMH, Basis.FILE);
        }
        raw.count("links", sheet.forEach("link", raw.tally(), row -> {
            String directed = header.cell(row.cells(), header.has(DIRECTED) ? DIRECTED : ONE_WAY);
            boolean twoWay = NO.matcher(directed).matches();
            if (NO_CARS.matcher(header.cell(row.cells(), USES)).matches()) {
                raw.tally().drop("link that is not open to cars", row.line());
            } else if (directed.equals("-1") && !header.has(DIRECTED)) {
                raw.add(link(row, /* from= */ to, /* to= */ from, false));
            } else if (twoWay || YES.matcher(directed).matches()) {
                raw.add(link(row, from, to, twoWay));
            } else {
                raw.tally().drop("link whose direction is neither true nor false", row.line(), directed);
            }
        }));
    }

    private RawNetwork.Link link(Sheet.Row row, NetworkColumn from, NetworkColumn to, boolean twoWay) {
        List<String> cells = row.cells();
        return new RawNetwork.Link(
                sheet.style().id(header.cell(cells, LINK_ID)),
                sheet.style().id(header.cell(cells, from)),
                sheet.style().id(header.cell(cells, to)),
                twoWay,
                number(cells, LENGTH),
                number(cells, TIME),
                header.has(SPEED) ? number(cells, SPEED) : GraphAttributes.speedLimit(header.cell(cells, MAXSPEED).replace(',', '.')),
                new RawNetwork.Cost(capacity(cells), number(cells, B), number(cells, POWER), number(cells, TOLL)),
                row.line());
    }

    /** GMNS gives the capacity of one lane. */
    private double capacity(List<String> cells) {
        boolean perLane = !header.has(CAPACITY) || (gmns && header.name(CAPACITY).startsWith("capacity"));
        double lanes = number(cells, LANES);
        return number(cells, header.has(CAPACITY) ? CAPACITY : LANE_CAPACITY) * (perLane && lanes > 0 ? lanes : 1);
    }

    private double number(List<String> cells, NetworkColumn column) {
        return header.has(column) ? sheet.style().number(header.cell(cells, column)) : Double.NaN;
    }
}
