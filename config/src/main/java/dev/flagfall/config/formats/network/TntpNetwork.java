package dev.flagfall.config.formats.network;

import static dev.flagfall.config.formats.NetworkColumn.B;
import static dev.flagfall.config.formats.NetworkColumn.CAPACITY;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.LENGTH;
import static dev.flagfall.config.formats.NetworkColumn.POWER;
import static dev.flagfall.config.formats.NetworkColumn.SPEED;
import static dev.flagfall.config.formats.NetworkColumn.TIME;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.TOLL;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NetworkColumns;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.TntpText;
import dev.flagfall.config.formats.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** A TNTP network. Published results depend on every link, so a faulty row is an error and is not just left out. */
final class TntpNetwork {
    private static final List<NetworkColumn> USUAL_ORDER =
            List.of(FROM, TO, CAPACITY, LENGTH, TIME, B, POWER, SPEED, TOLL);
    private static final int USUAL_WIDTH = 10;
    private static final int LEAST_WIDTH = 5;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s;|]+");
    private static final Pattern COMMAS = Pattern.compile("[\\s;|,]+");
    private static final Pattern TITLE_SEPARATORS = Pattern.compile("\\s*[\t;|,]\\s*");
    private static final Pattern INFINITE = Pattern.compile("(?i)inf(inity)?");
    private static final Pattern NODE = Pattern.compile("\\d{1,18}");

    private final TntpText text;
    private final RawNetwork raw;
    private final TreeSet<Long> ids = new TreeSet<>();
    private NetworkColumns columns = NetworkColumns.byPosition(USUAL_ORDER);
    private int width;
    private long rows;

    private TntpNetwork(TntpText text, RawNetwork raw) {
        this.text = text;
        this.raw = raw;
    }

    static RawNetwork read(NetworkFiles files) {
        RawNetwork raw = new RawNetwork(files.main(), files.format());
        raw.unit(LengthUnit.MI, Basis.CUSTOM);
        raw.unit(TimeUnit.MIN, Basis.CUSTOM);
        try (TntpText text = new TntpText(files.main())) {
            TntpNetwork network = new TntpNetwork(text, raw);
            for (String line = text.next(); line != null; line = text.next()) {
                network.take(line);
            }
            network.checkCount(files);
            if (text.statedNumber("TOLL FACTOR") > 0 || text.statedNumber("DISTANCE FACTOR") > 0) {
                raw.explain(
                        "Toll and distance factors",
                        "not applied; assignment.tollWeight and assignment.distanceWeight set them");
            }
            if (files.nodes() != null) {
                NodeFile.read(files.nodes(), raw);
            }
            network.addNodes();
        }
        return raw;
    }

    private void take(String line) {
        int comment = line.indexOf('~');
        List<String> values = (text.hasCommaSeparators() ? COMMAS : SEPARATORS)
                .splitAsStream(comment < 0 ? line : line.substring(0, comment))
                .filter(value -> !value.chars().allMatch(c -> c == ','))
                .toList();
        if (rows == 0 && (values.size() < 2 || !Sheet.isNumber(values.get(0)) || !Sheet.isNumber(values.get(1)))) {
            considerTitles(line);
        } else if (!values.isEmpty()) {
            link(values);
        }
    }

    /** Titles count only if they name all the main columns, as files differ in those after them. */
    private void considerTitles(String line) {
        String names = line.replaceFirst("^[\\s;,|]*~[\\s;,|]*", "");
        for (Pattern separators : List.of(TITLE_SEPARATORS, COMMAS)) {
            NetworkColumns named = NetworkColumns.of(List.of(separators.split(names)));
            if (named.has(FROM, TO, CAPACITY, LENGTH, TIME, B, POWER)) {
                columns = named;
                StatedUnits.tell(raw, named::name);
                return;
            }
        }
    }

    private void link(List<String> values) {
        if (rows++ == 0) {
            StatedUnits.tell(
                    raw, NetworkColumns.of(List.of(TITLE_SEPARATORS.split(text.stated("ORIGINAL HEADER"))))::name);
            width = Math.max(LEAST_WIDTH, Math.min(values.size(), USUAL_WIDTH));
        }
        if (values.size() < width) {
            throw text.mistake("expected at least " + width
                    + " values, from the two nodes, capacity, length and free-flow time on, but found "
                    + values.size());
        }
        if (INFINITE.matcher(columns.cell(values, TIME)).matches()) {
            raw.tally().drop("link with an infinite time, which closes it", text.line());
            return;
        }
        RawNetwork.Cost cost = new RawNetwork.Cost(
                amount(values, CAPACITY), Double.NaN, amount(values, B), amount(values, POWER), amount(values, TOLL));
        RawNetwork.Link link = new RawNetwork.Link(
                Long.toString(rows),
                node(columns.cell(values, FROM)),
                node(columns.cell(values, TO)),
                false,
                amount(values, LENGTH),
                amount(values, TIME),
                Double.NaN,
                cost.capacity() == 0 && cost.power() == 0
                        ? new RawNetwork.Cost(1, Double.NaN, cost.b(), 0, cost.toll())
                        : cost,
                text.line());
        if (cost.capacity() == 0 && cost.b() > 0 && cost.power() > 0) {
            raw.tally().drop("link with a capacity of 0, which closes it", text.line());
        } else {
            raw.add(link);
        }
    }

    private double amount(List<String> values, NetworkColumn column) {
        String value = columns.cell(values, column);
        return value.isEmpty() || (column == CAPACITY && INFINITE.matcher(value).matches())
                ? Double.NaN
                : text.amount(value, "a " + column.meaning());
    }

    private String node(String value) {
        String id = text.style().id(value);
        if (!NODE.matcher(id).matches()) {
            throw text.mistake("expected the number of a node, not " + Wording.quote(value));
        }
        long number = Long.parseLong(id);
        ids.add(number);
        return Long.toString(number);
    }

    private void checkCount(NetworkFiles files) {
        raw.count("links", rows);
        double stated = text.statedNumber("NUMBER OF LINKS");
        String mismatch =
                "has " + Wording.count(rows, "link") + ", but <NUMBER OF LINKS> says " + Wording.number((long) stated);
        if (rows < stated) {
            throw new InputException(
                    files.main().toString(), 0, mismatch + "; the file is cut off, or that number needs correcting");
        } else if (rows > stated) {
            raw.explain("Links", "the file " + mismatch);
        }
    }

    /** Nodes come in the order of their numbers, with those that are declared but have no link. */
    private void addNodes() {
        Map<String, RawNetwork.Node> positions = new HashMap<>();
        raw.nodes().forEach(node -> positions.putIfAbsent(node.id(), node));
        raw.nodes().clear();
        double declared = text.statedNumber("NUMBER OF NODES");
        if (!ids.isEmpty() && ids.first() > 0 && ids.last() <= declared) {
            raw.makeRoom((long) Math.min(declared, Integer.MAX_VALUE));
            LongStream.rangeClosed(1, (long) declared).forEach(ids::add);
        }
        double firstThrough = text.statedNumber("FIRST THRU NODE");
        if (firstThrough > 1) {
            raw.explain(
                    "Centroids",
                    "the nodes below " + Wording.number((long) firstThrough) + ", which no route passes through");
        }
        for (long number : ids) {
            String id = Long.toString(number);
            RawNetwork.Node at = positions.getOrDefault(id, RawNetwork.Node.at(id, Double.NaN, Double.NaN, 0));
            boolean centroid = firstThrough > 1 && number < firstThrough;
            raw.add(new RawNetwork.Node(id, at.x(), at.y(), at.lon(), at.lat(), "", centroid, at.line()));
        }
    }
}
