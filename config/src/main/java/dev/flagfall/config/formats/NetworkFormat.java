package dev.flagfall.config.formats;

import static dev.flagfall.config.formats.NetworkColumn.CAPACITY;
import static dev.flagfall.config.formats.NetworkColumn.COST;
import static dev.flagfall.config.formats.NetworkColumn.DESTINATION;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.LAT;
import static dev.flagfall.config.formats.NetworkColumn.LENGTH;
import static dev.flagfall.config.formats.NetworkColumn.LON;
import static dev.flagfall.config.formats.NetworkColumn.NODE_ID;
import static dev.flagfall.config.formats.NetworkColumn.ORIGIN;
import static dev.flagfall.config.formats.NetworkColumn.SPEED;
import static dev.flagfall.config.formats.NetworkColumn.STAMP;
import static dev.flagfall.config.formats.NetworkColumn.TIME;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.VOLUME;
import static dev.flagfall.config.formats.NetworkColumn.X;
import static dev.flagfall.config.formats.NetworkColumn.Y;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The formats of networks, of the files that go with them, and of origin-destination tables. */
public enum NetworkFormat {
    NODE_LINK("NetworkX node-link JSON"),
    GRAPHML("GraphML"),
    MATSIM("MATSim network"),
    OSM_XML("OpenStreetMap XML"),
    OSM_PBF("OpenStreetMap PBF"),
    TNTP("TNTP network"),
    GMNS("GMNS"),
    LINK_TABLE("table of links"),
    NODE_TABLE("table of nodes"),
    NODE_POINTS("GeoJSON points"),
    GMNS_CONFIG("GMNS configuration"),
    LINK_TIMES("table of link times by hour"),
    LINK_FLOWS("table of link flows"),
    TNTP_TRIPS("TNTP trips"),
    OD_TABLE("table of origins, destinations and trips"),
    OD_MATRIX("matrix with a row for each origin");

    /** The words in the name of a file of nodes. */
    public static final Pattern NODE_WORDS =
            Pattern.compile("(?i)nodes?|points?|vertices|vertex|intersections?|junctions?|coord(inate)?s?");

    private static final Pattern DEMAND_WORDS = Pattern.compile("(?i)demand|trips|matrix|(?<![a-z])od(?![a-z])");
    private static final Pattern TNTP_ORIGIN =
            Pattern.compile("(?im)^[\\h\"]{0,50}origin[\\h:,;\"]{1,50}\\d|<\\h{0,5}TOTAL OD FLOW");
    private static final Pattern TNTP_LINKS = Pattern.compile("(?im)<\\h{0,5}(NUMBER OF (NODES|LINKS)|FIRST THRU NODE)"
            + "|^[\\h~\",;]{0,50}(init|tail).{0,30}(term|head).{0,200}power");
    private static final Pattern YAML_LINE =
            Pattern.compile("(?i)- |(?!origin\\W+\\d)[\"']?[a-z][\\w.-]*[\"']? *:(\\s|$)");
    private static final Pattern POINT = Pattern.compile("\"type\"\\s*:\\s*\"Point\"");
    private static final Pattern GMNS_UNITS =
            Pattern.compile("(?i)\\blong_length\\b|\\bdataset_name\\b.{0,200}\\bcrs\\b");

    private final String description;

    NetworkFormat(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public FileKind kind() {
        return switch (this) {
            case NODE_LINK, GRAPHML, MATSIM, OSM_XML, OSM_PBF, TNTP, GMNS, LINK_TABLE -> FileKind.NETWORK;
            case NODE_TABLE, NODE_POINTS, GMNS_CONFIG, LINK_TIMES, LINK_FLOWS -> FileKind.NETWORK_PART;
            case TNTP_TRIPS, OD_TABLE, OD_MATRIX -> FileKind.OD_TABLE;
        };
    }

    /** Whether it has only links, whose nodes are in a file of their own. */
    public boolean hasNodeFile() {
        return this == TNTP || this == GMNS || this == LINK_TABLE;
    }

    /** Empty for any other text. Throws an {@code InputException} for a file that is missing, empty or binary. */
    public static Optional<NetworkFormat> of(Path path) {
        if (Signature.isOsmPbf(path)) {
            return Optional.of(OSM_PBF);
        }
        String head = FileKind.head(path).stripLeading();
        if (FileKind.isXml(head)) {
            return switch (Xml.root(path)) {
                case "osm" -> Optional.of(OSM_XML);
                case "graphml" -> Optional.of(GRAPHML);
                case "network" -> Optional.of(MATSIM);
                default -> Optional.empty();
            };
        }
        if (FileKind.isJson(head)) {
            if (head.contains("\"FeatureCollection\"")) {
                return POINT.matcher(head).find() ? Optional.of(NODE_POINTS) : Optional.empty();
            }
            return NodeLinkJson.recognizes(path) ? Optional.of(NODE_LINK) : Optional.empty();
        }
        if (isMostlyYaml(head)) {
            return Optional.empty();
        } else if (TNTP_ORIGIN.matcher(head).find()) {
            return Optional.of(TNTP_TRIPS);
        } else if (TNTP_LINKS.matcher(head).find()) {
            return Optional.of(TNTP);
        } else if (GMNS_UNITS.matcher(head).find()) {
            return Optional.of(GMNS_CONFIG);
        }
        return Sheet.find(path, false)
                .flatMap(sheet -> sheet.header().isPresent() ? byTitles(sheet) : byNumbers(sheet))
                .or(() -> Sheet.find(path, true).filter(NetworkFormat::isMatrix).map(sheet -> OD_MATRIX));
    }

    /** A scenario's keys and comments may read like anything else. */
    private static boolean isMostlyYaml(String head) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        return 2
                        * lines.stream()
                                .filter(line -> YAML_LINE.matcher(line).lookingAt())
                                .count()
                > lines.size();
    }

    /** False also for a file that cannot be read, as a folder may hold anything. */
    public static boolean is(Path path, Predicate<NetworkFormat> wanted) {
        try {
            return of(path).filter(wanted).isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    private static Optional<NetworkFormat> byTitles(Sheet sheet) {
        NetworkColumns columns = sheet.columns();
        boolean clocks =
                sheet.sample().stream().anyMatch(row -> columns.cell(row, TIME).contains(":"));
        boolean roads = columns.hasAny(LENGTH, CAPACITY, SPEED);
        if (columns.name(FROM).equals("fromnodeid")
                && columns.has(TO)
                && (roads || columns.name(NetworkColumn.LINK_ID).equals("linkid"))) {
            return Optional.of(GMNS);
        } else if (columns.has(STAMP) || clocks) {
            return Optional.empty();
        } else if (columns.has(ORIGIN, DESTINATION)) {
            return columns.has(VOLUME)
                    ? Optional.of(OD_TABLE)
                    : Optional.of(LINK_TABLE).filter(table -> columns.hasAny(CAPACITY, SPEED));
        } else if (columns.has(FROM, TO)) {
            return Optional.of(roads || !columns.has(VOLUME) ? LINK_TABLE : columns.has(COST) ? LINK_FLOWS : OD_TABLE);
        }
        boolean located = columns.has(X, Y) || columns.has(LON, LAT);
        boolean named = columns.has(NODE_ID) || (sheet.isWhole(0) && sheet.isUnique(0));
        return Optional.of(NODE_TABLE).filter(table -> located && named && !columns.has(TIME));
    }

    /** Three whole numbers could be a node, a link or a pair's trips, and only then does the file's name count. */
    private static Optional<NetworkFormat> byNumbers(Sheet sheet) {
        int width = sheet.width();
        String name = String.valueOf(sheet.path().getFileName());
        boolean numbers = sheet.usually(row -> row.stream().allMatch(cell -> cell.isEmpty() || Sheet.isNumber(cell)));
        if (width < 2 || !numbers || !sheet.isWhole(0)) {
            return Optional.empty();
        } else if (width == 1 + 24) {
            return Optional.of(LINK_TIMES);
        } else if ((width == 3 || width == 4)
                && (!sheet.isWhole(1) || NODE_WORDS.matcher(name).find())) {
            return Optional.of(NODE_TABLE);
        } else if (width == 3 && DEMAND_WORDS.matcher(name).find()) {
            return Optional.of(OD_TABLE);
        }
        return Optional.of(LINK_TABLE).filter(table -> width <= 6 && sheet.isWhole(1));
    }

    /** Whether the rows start with the ids of the columns, in any order. */
    private static boolean isMatrix(Sheet sheet) {
        Set<String> zones = sheet.header().names().stream()
                .skip(1)
                .map(NumberStyle.POINT::id)
                .collect(Collectors.toSet());
        return sheet.sample().size() > 1
                && sheet.isUnique(0)
                && sheet.usually(row -> !row.get(0).isEmpty() && zones.contains(row.get(0)));
    }
}
