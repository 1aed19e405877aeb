package dev.flagfall.config.formats.osm;

import dev.flagfall.config.formats.GraphAttributes;
import dev.flagfall.config.formats.NumberStyle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tags of a way or a node mean for a car. */
final class CarRules {
    /**
     * One direction of a road.
     *
     * @param capacity vehicles an hour
     * @param posted whether the speed is the road's own limit, and not that of its class
     */
    record Side(double kmh, double lanes, double capacity, boolean posted) {}

    /** The most specific comes first, and decides. */
    private static final List<String> ACCESS_KEYS = List.of("motorcar", "motor_vehicle", "vehicle", "access");

    private static final List<String> ONE_WAY_KEYS =
            List.of("oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway");
    private static final Set<String> BARRED = Set.of(
            "no", "private", "permit", "agricultural", "forestry", "delivery", "emergency", "military", "psv", "bus");
    private static final Set<String> MINOR_SERVICES =
            Set.of("parking_aisle", "parking", "driveway", "drive-through", "emergency_access", "private");
    private static final Set<String> OBSTACLES = Set.of(
            "bollard",
            "block",
            "bus_trap",
            "chain",
            "cycle_barrier",
            "jersey_barrier",
            "kissing_gate",
            "stile",
            "sump_buster",
            "turnstile");
    private static final Pattern ZONE_LIMIT = Pattern.compile("zone:?(\\d{1,3})");
    private static final double KMH_PER_KNOT = 1.852;
    private static final int MOST_LANES = 20;

    private final Map<String, String> tags;

    CarRules(Map<String, String> tags) {
        this.tags = tags;
    }

    /** Whether a way of a class for cars is a street at all, and not a square, a driveway or a part of a car park. */
    boolean isStreet() {
        return !tag("area").equals("yes")
                && !(tag("highway").equals("service") && MINOR_SERVICES.contains(tag("service")));
    }

    /** Whether a node stops cars. A gate does so only where its tags bar them. */
    boolean isBarrier() {
        String access = first(ACCESS_KEYS.stream());
        boolean obstacle = OBSTACLES.contains(tag("barrier")) && !tag("bollard").equals("rising");
        return tags.containsKey("barrier") && (access.isEmpty() ? obstacle : bars(access));
    }

    /** Null where cars may not go that way. */
    @Nullable
    Side side(RoadClass road, boolean forward) {
        String suffix = forward ? ":forward" : ":backward";
        if (!allows(road, forward) || bars(first(ACCESS_KEYS.stream().flatMap(key -> Stream.of(key + suffix, key))))) {
            return null;
        }
        double limit = speedLimit(first(Stream.of("maxspeed" + suffix, "maxspeed")));
        double lanes = lanes(road, forward);
        return new Side(limit > 0 ? limit : road.kmh, lanes, lanes * road.laneCapacity, limit > 0);
    }

    private boolean allows(RoadClass road, boolean forward) {
        return switch (first(ONE_WAY_KEYS.stream())) {
            case "yes", "true", "1" -> forward;
            case "-1", "reverse" -> !forward;
            case "no", "false", "0", "alternating" -> true;
            // Its direction changes with the time of day.
            case "reversible" -> false;
            default ->
                forward
                        || !(road == RoadClass.MOTORWAY
                                || tag("junction").equals("roundabout")
                                || tag("junction").equals("circular"));
        };
    }

    private static boolean bars(String access) {
        return Stream.of(access.split(";", -1)).map(String::strip).allMatch(BARRED::contains);
    }

    /** In km/h, or NaN. */
    private static double speedLimit(String value) {
        Matcher zone = ZONE_LIMIT.matcher(value);
        if (zone.find()) {
            return Integer.parseInt(zone.group(1));
        }
        return switch (value.substring(value.indexOf(':') + 1)) {
            case "walk" -> 6;
            case "living_street" -> 10;
            case "urban" -> 50;
            case "rural" -> 80;
            case "none" -> 130;
            default -> GraphAttributes.speedLimit(value) * (value.endsWith("knots") ? KMH_PER_KNOT : 1);
        };
    }

    /** The tag {@code lanes} counts both directions together. */
    private double lanes(RoadClass road, boolean forward) {
        double own = count(forward ? "lanes:forward" : "lanes:backward");
        double opposite = count(forward ? "lanes:backward" : "lanes:forward");
        double all = count("lanes");
        if (own > 0) {
            return own;
        } else if (!(all > 0)) {
            return road.lanes;
        }
        return Math.max(1, opposite > 0 ? all - opposite : allows(road, !forward) ? Math.floor(all / 2) : all);
    }

    private double count(String key) {
        double lanes = NumberStyle.POINT.number(tag(key).split(";", -1)[0].strip());
        return lanes <= MOST_LANES ? lanes : Double.NaN;
    }

    private String first(Stream<String> keys) {
        return keys.filter(tags::containsKey).findFirst().map(this::tag).orElse("");
    }

    private String tag(String key) {
        return tags.getOrDefault(key, "");
    }
}
