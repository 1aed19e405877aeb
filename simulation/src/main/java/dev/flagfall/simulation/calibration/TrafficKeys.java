package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.format;
import static dev.flagfall.simulation.calibration.Calibration.rounded;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** States fitted speeds as keys: a timetable for each zone, and for a congested scenario the traffic that causes it. */
final class TrafficKeys {
    private static final double KMH = 3.6;
    private static final double SLOWEST_KMH = 0.1;
    private static final double FASTEST_KMH = 300;

    /** A zone's fastest hour is taken to have at most this share of the speed of its empty roads. */
    private static final double QUIET = 0.9;

    /** Without the night's records, signals and turns are taken to leave this share of the links' speed to a lone car. */
    private static final double LONE_CAR = 0.7;

    /** The floor speed is at most this share of a zone's slowest hour, so that more traffic can still slow it. */
    private static final double FLOOR = 0.6;

    private final Keys keys;
    private final ZoneMap zones;
    private final SpeedFit speeds;

    TrafficKeys(Keys keys, ZoneMap zones, SpeedFit speeds) {
        this.keys = keys;
        this.zones = zones;
        this.speeds = speeds;
    }

    private String key(int zone, String name) {
        return "zones." + zones.names().get(zone) + "." + name;
    }

    List<CityFit.ZoneSpeeds> speeds() {
        return IntStream.range(0, zones.zones())
                .mapToObj(zone -> new CityFit.ZoneSpeeds(
                        zones.names().get(zone),
                        Hours.all().mapToObj(hour -> kmPerHour(zone, hour)).toList()))
                .toList();
    }

    private double kmPerHour(int zone, int hour) {
        return KMH * speeds.factor(zone, hour) * zones.linkSpeed(zone);
    }

    void setSpeeds() {
        keys.offer("traffic.speedFactor", "1", "Multiplies the speeds below, where the scenario is not congested.");
        Scenario scenario = keys.scenario();
        String unseen = Hours.spans(hour -> !speeds.hasRides(hour));
        keys.note(
                "zones",
                format(
                                "Fitted to %,d rides: the mean speed of each zone's roads in each hour from midnight.",
                                speeds.rides())
                        + (unseen.isEmpty()
                                ? ""
                                : " No ride began from " + unseen
                                        + ", so those hours follow the nearest that has some.")
                        + (scenario.traffic().congests()
                                ? " The background density, in cars on a kilometer of lane, is fitted so that this fleet and demand give those speeds. The speeds themselves apply only with traffic.speed: constant."
                                : ""));
        double factor = scenario.traffic().speedFactor();
        IntStream.range(0, zones.zones()).forEach(zone -> {
            keys.set(
                    key(zone, "speeds"),
                    Hours.list(hour -> within(kmPerHour(zone, hour) / factor, SLOWEST_KMH), "km/h"));
            keys.note(
                    "zones." + zones.names().get(zone),
                    format(
                            "Around node %s, with %,.0f km of lanes and %,.1f hours of riding.",
                            zones.middleId(zone), zones.laneKm(zone), speeds.hoursIn(zone)));
        });
    }

    /** Sets the ends of each zone's speed curve, which the records cannot show, and says how. */
    String setCurves() {
        boolean hasNight = Hours.all().allMatch(speeds::hasRides);
        Traffic traffic = keys.scenario().traffic();
        boolean isGiven = keys.isGiven("traffic.mfd.freeFlowSpeed");
        for (int zone : IntStream.range(0, zones.zones()).toArray()) {
            DoubleSummaryStatistics day =
                    Hours.all().mapToDouble(hour -> kmPerHour(zone, hour)).summaryStatistics();
            double empty = Math.max(day.getMax() / QUIET, hasNight ? 0 : LONE_CAR * KMH * zones.linkSpeed(zone));
            if (!isGiven) {
                keys.offer(key(zone, "freeFlowSpeed"), rounded(within(empty, 1)) + "km/h", "");
            }
            if (!keys.isGiven("traffic.mfd.floorSpeed")
                    && FLOOR * day.getMin() < KMH * traffic.mfd().floorSpeed()) {
                keys.offer(key(zone, "floorSpeed"), rounded(within(FLOOR * day.getMin(), SLOWEST_KMH)) + "km/h", "");
            }
        }
        if (isGiven) {
            return "as you set it";
        }
        return format("that of its fastest hour over %s", QUIET)
                + (hasNight ? "" : format(", and at least %.0f%% of its links'", 100 * LONE_CAR));
    }

    boolean mayWiden(int zone) {
        return !keys.isGiven("traffic.mfd.criticalDensity") && !keys.isGiven(key(zone, "criticalDensity"));
    }

    /** @param criticalDensity null where the zone needs no more than the city's */
    void widen(int zone, @Nullable Double criticalDensity) {
        if (mayWiden(zone)) {
            keys.set(
                    key(zone, "criticalDensity"),
                    criticalDensity == null ? "" : rounded(criticalDensity),
                    "Raised, since the fleets would otherwise be nearly all of the traffic here.");
        }
    }

    void setBackground(int zone, IntToDoubleFunction densityByHour) {
        keys.set(key(zone, "backgroundDensity"), Hours.list(densityByHour, ""));
    }

    private static double within(double kmPerHour, double least) {
        return Math.max(least, Math.min(FASTEST_KMH, kmPerHour));
    }
}
