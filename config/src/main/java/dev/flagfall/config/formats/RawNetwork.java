package dev.flagfall.config.formats;

import dev.flagfall.config.city.Axes;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network as its file states it, in any format and with all its faults. A reader fills it in. A missing id is empty,
 * a missing number is NaN, and an unreadable one is infinite.
 */
public final class RawNetwork {
    /**
     * A junction.
     *
     * @param zone empty where it has none
     * @param centroid whether it stands for its zone, so that no route may pass through it
     */
    public record Node(String id, double x, double y, double lon, double lat, String zone, boolean centroid, int line) {
        public static Node at(String id, double x, double y, int line) {
            return new Node(id, x, y, Double.NaN, Double.NaN, "", false, line);
        }
    }

    /** A link, in the network's units. */
    public record Link(
            String id,
            String source,
            String target,
            boolean twoWay,
            double length,
            double time,
            double speed,
            Cost cost,
            int line) {
        public Link goingBothWays(boolean both) {
            return new Link(id, source, target, both, length, time, speed, cost, line);
        }
    }

    /** How flow slows a link in one direction, by the BPR formula or by its lanes, and its toll. */
    public record Cost(double capacity, double lanes, double b, double power, double toll) {
        public static Cost of(double capacity, double lanes) {
            return new Cost(capacity, lanes, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    /** How far to trust what is said of a file, least first. */
    public enum Basis {
        /** Usual for the format. Any evidence in the data outweighs it. */
        CUSTOM,
        /** Stated by the file or its format. Only clear evidence outweighs it. */
        FILE,
        /** Set by the user. */
        SETTING,
        /** Worked out by the reader itself, so beyond doubt. */
        MEASURED
    }

    /** A unit or a convention, and who says so. */
    public record Claim<T>(T value, Basis basis) {
        Claim<T> unless(T other, Basis itsBasis) {
            return itsBasis.compareTo(basis) >= 0 ? new Claim<>(other, itsBasis) : this;
        }
    }

    final Path path;
    final NetworkFormat format;
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final Map<String, Long> counts = new LinkedHashMap<>();
    Claim<String> crs = new Claim<>("", Basis.CUSTOM);
    Claim<Axes> axes = new Claim<>(Axes.LON_LAT, Basis.FILE);
    Claim<LengthUnit> lengthUnit = new Claim<>(LengthUnit.M, Basis.CUSTOM);
    Claim<TimeUnit> timeUnit = new Claim<>(TimeUnit.S, Basis.CUSTOM);
    Claim<SpeedUnit> speedUnit = new Claim<>(SpeedUnit.KMH, Basis.CUSTOM);

    private final Tally tally = new Tally();
    private final HeapLimit limit = HeapLimit.of(400, "nodes and links");

    public RawNetwork(Path path, NetworkFormat format) {
        this.path = path;
        this.format = format;
        explain("Format", format.description());
    }

    public void add(Node node) {
        makeRoom(1);
        nodes.add(node);
    }

    public void add(Link link) {
        makeRoom(1);
        links.add(link);
    }

    /** Refuses the file unless so many more nodes or links fit in memory. */
    public void makeRoom(long more) {
        limit.check(path, more + nodes.size() + links.size());
    }

    /** The nodes so far, which the reader may change. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The links so far, which the reader may change. */
    public List<Link> links() {
        return links;
    }

    /** For what the reader itself leaves out or assumes. */
    public Tally tally() {
        return tally;
    }

    /** Tells the user how a part of the file was understood. */
    public void explain(String part, String meaning) {
        tally.understood(part, meaning);
    }

    /** Records how many things of a kind, such as "ways", the file has, where that is not the number added. */
    public void count(String things, long count) {
        counts.put(things, count);
    }

    public void crs(String definition, Basis basis) {
        crs = crs.unless(definition, basis);
    }

    /** The basis is {@link Basis#CUSTOM} where nothing names the coordinates. */
    public void axes(Axes order, Basis basis) {
        axes = basis == Basis.CUSTOM ? new Claim<>(order, basis) : axes.unless(order, basis);
    }

    public void unit(LengthUnit unit, Basis basis) {
        lengthUnit = lengthUnit.unless(unit, basis);
    }

    public void unit(TimeUnit unit, Basis basis) {
        timeUnit = timeUnit.unless(unit, basis);
    }

    public void unit(SpeedUnit unit, Basis basis) {
        speedUnit = speedUnit.unless(unit, basis);
    }

    /** For the formats that fix meters and seconds. */
    public void metric(SpeedUnit speeds) {
        unit(LengthUnit.M, Basis.FILE);
        unit(TimeUnit.S, Basis.FILE);
        unit(speeds, Basis.FILE);
    }
}
