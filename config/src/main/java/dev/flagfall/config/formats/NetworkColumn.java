package dev.flagfall.config.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of nodes, links or flows can hold, and the names that it goes by, best first. */
public enum NetworkColumn {
    FROM(
            "from",
            Names.end("from|source|src|start|begin|init|initial|tail|upstream"),
            "u|a|i|n1|(node|vertex)(1|a|u)|[afi]node(id)?"),
    TO(
            "to",
            Names.end("to|target|dst|end|term|terminal|head|downstream"),
            "v|b|j|n2|(node|vertex)(2|b|v)|[btj]node(id)?"),
    ORIGIN("origin", Names.zone("o|ori|orig|origin"), Names.area("from|source|start|pu|pickup")),
    DESTINATION("destination", Names.zone("d|des|dest|destination"), Names.area("to|target|end|do|dropoff")),
    VOLUME(
            "trips",
            "volume|vol|(od)?demand|(num|n|total|od)?trips|tripcount|(od)?flows?",
            "total|count|value|vehicles|q"),
    COST("cost", "cost"),
    LINK_ID("id", "(link|edge|arc)(id|no)", "id"),
    NODE_ID("id", "(node|vertex|point)(id|no|number|index|idx)?|osmid", "id|n|no", "name|index"),
    LON("longitude", "longitude|long?|lng"),
    LAT("latitude", "latitude|lat"),
    X("x", "x(coord|coordinate)?|(coord|pos|point)x|easting"),
    Y("y", "y(coord|coordinate)?|(coord|pos|point)y|northing"),
    ZONE("zone", "zone(id)?|taz"),
    NODE_TYPE("type", "nodetype|(is)?centroid"),
    LENGTH(
            "length",
            "(link|edge)?(length|len)" + Names.LENGTH,
            "(distance|dist)" + Names.LENGTH,
            "miles|meters|metres|km"),
    TIME(
            "time",
            "(freeflow(travel)?time|(vdf)?fftt1?|fft(ime)?|t0)" + Names.TIME,
            "((travel|trip|link)?time|duration|tt)" + Names.TIME,
            "seconds|minutes"),
    SPEED("speed", "(free(flow)?speed|ffs)" + Names.SPEED, "speed(limit)?" + Names.SPEED),
    /** OpenStreetMap's, which may name its own unit. */
    MAXSPEED("speed limit", "maxspeed"),
    CAPACITY("capacity", "vdfcap1?|(link|total)capacity", "capacity|cap"),
    LANE_CAPACITY("capacity of a lane", "lanecap(acity)?|capacityperlane"),
    LANES("lanes", "(n|num|numberof|perm)?lanes"),
    B("BPR coefficient", "(vdf|bpr)?alpha1?", "b"),
    POWER("BPR power", "power|(vdf|bpr)?beta1?"),
    TOLL("toll", "toll"),
    DIRECTED("directed", "directed"),
    ONE_WAY("one-way", "(is)?oneway"),
    USES("allowed uses", "alloweduses?"),
    /** Marks trip records. */
    STAMP(
            "time of a trip",
            ".*(pickup|dropoff|request|depart|start|arrival).*(time|date|minute|second|hour).*|.*(datetime|timestamp)|(started|requested)at|date|fare(amount)?");

    /** Regular expressions for names in lower case, without punctuation. */
    private static final class Names {
        static final String LENGTH = "(in)?(m|meters?|metres?|km|kilomet(er|re)s?|ft|feet|mi|miles?)?";
        static final String TIME = "(in)?(s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?)?";
        static final String SPEED = "(in)?(kmh|kph|kmph|mph|mps|ms)?";

        static String end(String words) {
            return "(" + words + ")(node|vertex|osm)?(id|no)?|node(id)?(" + words + ")";
        }

        static String zone(String words) {
            return "(" + words + ")(zone|taz|node)?(id|no)?";
        }

        static String area(String words) {
            return "(" + words + ")(zone|taz|location)(id|no)?";
        }
    }

    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> names;

    NetworkColumn(String meaning, String... names) {
        this.meaning = meaning;
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    public String meaning() {
        return meaning;
    }

    /** The columns with this one's best name. */
    List<Integer> in(Header header) {
        return header.all(names);
    }
}
