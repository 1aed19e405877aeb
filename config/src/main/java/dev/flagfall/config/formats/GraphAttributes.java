package dev.flagfall.config.formats;

import dev.flagfall.config.city.SpeedUnit;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The attributes that NetworkX and OSMnx give nodes and links, by their names in lower case, in JSON or GraphML. */
public final class GraphAttributes {
    public static final Set<String> NODE_KEYS = Set.of("id", "x", "y", "lon", "lng", "longitude", "lat", "latitude");
    public static final Set<String> LINK_KEYS = Set.of(
            "source",
            "target",
            "length",
            "travel_time",
            "speed_kph",
            "speed_kmph",
            "maxspeed",
            "capacity",
            "lanes",
            "oneway");

    private static final Set<String> BLANKS = Set.of("", "NaN", "nan", "None");
    private static final Pattern LANES = Pattern.compile("(?<![\\d.-])\\d{1,2}(\\.\\d+)?(?!\\d)");
    private static final Pattern SPEED_LIMIT = Pattern.compile("(?<![\\w:.])(\\d+(?:\\.\\d+)?) *(mph)?");

    private GraphAttributes() {}

    public static RawNetwork.Node node(Map<String, String> values, int line) {
        return new RawNetwork.Node(
                values.getOrDefault("id", ""),
                number(values, "x"),
                number(values, "y"),
                number(values, "lon", "lng", "longitude"),
                number(values, "lat", "latitude"),
                "",
                false,
                line);
    }

    /** In meters, seconds and km/h. */
    public static RawNetwork.Link link(Map<String, String> values, boolean twoWay, int line) {
        double kmh = number(values, "speed_kph", "speed_kmph");
        double capacity = number(values, "capacity");
        return new RawNetwork.Link(
                "",
                values.getOrDefault("source", ""),
                values.getOrDefault("target", ""),
                twoWay,
                number(values, "length"),
                number(values, "travel_time"),
                Double.isNaN(kmh) || kmh == 0 ? speedLimit(values.getOrDefault("maxspeed", "")) : kmh,
                RawNetwork.Cost.of(
                        capacity > 0 && Double.isFinite(capacity) ? capacity : Double.NaN,
                        lanes(
                                values.getOrDefault("lanes", ""),
                                values.getOrDefault("oneway", "").matches("(?i)false|no|0"))),
                line);
    }

    /** OpenStreetMap's {@code maxspeed} in km/h, or NaN. A link merged from several streets lists the limit of each. */
    public static double speedLimit(String text) {
        return SPEED_LIMIT
                .matcher(text)
                .results()
                .mapToDouble(limit ->
                        Double.parseDouble(limit.group(1)) * (limit.group(2) == null ? 1 : SpeedUnit.MPH.kmh()))
                .average()
                .orElse(Double.NaN);
    }

    /** In one direction, or NaN. OpenStreetMap counts the lanes of a two-way street in both directions together. */
    public static double lanes(String text, boolean twoWay) {
        double lanes = LANES.matcher(text)
                .results()
                .mapToDouble(count -> Double.parseDouble(count.group()))
                .average()
                .orElse(Double.NaN);
        return twoWay ? lanes / 2 : lanes;
    }

    /** NaN if no key has a value. Infinite if the value is no number, so that it cannot pass for a missing one. */
    private static double number(Map<String, String> values, String... keys) {
        for (String key : keys) {
            String text = values.getOrDefault(key, "");
            if (!BLANKS.contains(text)) {
                double number = Numbers.plain(text);
                return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
            }
        }
        return Double.NaN;
    }
}
