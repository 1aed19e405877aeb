package dev.flagfall.config.formats.trips;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.NodeIndex;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.crs.Crs;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves positions onto the plane of a network, and to its nearest node. */
final class Snapper {
    /** @param swapped whether latitude and longitude had to change places */
    record Snap(int node, boolean swapped) {}

    private final NetworkFile file;
    private final Projection projection;
    private final NodeIndex index;
    private final double radius;
    private final @Nullable Crs crs;
    private final boolean takesDegrees;

    /** @param crs that of the trips, where the user gave one */
    Snapper(NetworkFile file, double radiusMetres, @Nullable Crs crs) {
        this.file = file;
        this.crs = crs;
        projection = file.projection();
        index = new NodeIndex(file.network());
        radius = radiusMetres;
        takesDegrees = !(projection instanceof Projection.Planar planar) || planar.crs() != null;
    }

    NetworkFile file() {
        return file;
    }

    /** Whether the network's place on Earth is known. */
    boolean takesDegrees() {
        return takesDegrees;
    }

    /** Null where no node is within the radius. */
    @Nullable
    Snap snap(double x, double y) {
        int node = nearest(onPlane(x, y, crs));
        boolean swapped = node == NodeIndex.NONE && takesDegrees;
        if (swapped) {
            node = nearest(onPlane(/* x= */ y, /* y= */ x, crs));
        }
        return node == NodeIndex.NONE ? null : new Snap(node, swapped);
    }

    /** A position in meters, or NaN. Without a system, it is in degrees if it can be, and else in the network's. */
    Crs.Point onPlane(double x, double y, @Nullable Crs system) {
        Crs.Point own = new Crs.Point(x, y);
        if (system != null) {
            Crs.Point degrees = system.toDegrees(x, y);
            // A network that states no system can only be tried in the same one.
            own = takesDegrees ? projection.fromDegrees(degrees.x(), degrees.y()) : own;
        } else if (takesDegrees && Projection.Geographic.inRange(x, y)) {
            own = projection.fromDegrees(x, y);
        } else if (projection instanceof Projection.Geographic) {
            own = new Crs.Point(Double.NaN, Double.NaN);
        }
        return new Crs.Point(projection.east(own.x()), projection.north(own.y()));
    }

    /** The nearest node within the radius, or {@link NodeIndex#NONE}. */
    int nearest(Crs.Point point) {
        return Double.isFinite(point.x() + point.y()) ? index.nearest(point.x(), point.y(), radius) : NodeIndex.NONE;
    }

    /** On a plane, 0,0 can be a street corner. In degrees it is at sea, and stands for a missing fix. */
    boolean reachesZero() {
        return !takesDegrees && snap(0, 0) != null;
    }

    String tooFar() {
        return "pickup or drop-off more than " + Wording.number(Math.round(radius)) + " m from the network";
    }

    /** Where the network lies, for a message about trips that miss it. */
    String whereabouts() {
        RoadNetwork roads = file.network();
        if (projection instanceof Projection.Geographic centre) {
            return around(centre.centreLon(), centre.centreLat());
        }
        double unit = projection.east(1);
        double x = IntStream.range(0, roads.nodes())
                        .mapToDouble(roads::x)
                        .average()
                        .orElse(0)
                / unit;
        double y = IntStream.range(0, roads.nodes())
                        .mapToDouble(roads::y)
                        .average()
                        .orElse(0)
                / unit;
        if (takesDegrees) {
            Crs.Point degrees = projection.toDegrees(x, y);
            return around(degrees.x(), degrees.y());
        }
        return String.format(
                Locale.US,
                "The network lies around x %.0f, y %.0f, in an unknown coordinate system; city.format.crs names it.",
                x,
                y);
    }

    private static String around(double lon, double lat) {
        return String.format(
                Locale.US,
                "The network lies around longitude %.2f, latitude %.2f. For positions that are not degrees, set demand.format.crs.",
                lon,
                lat);
    }
}
