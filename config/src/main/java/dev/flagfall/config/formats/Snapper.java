package dev.flagfall.config.formats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Moves the end of a trip to the nearest node of a network. */
final class Snapper {
    /** @param swapped whether latitude and longitude had to change places */
    record Snap(int node, boolean swapped) {}

    private final Projection projection;
    private final NodeIndex index;
    private final double radius;
    private final String tooFar;

    Snapper(NetworkFile network, double radiusMetres) {
        projection = network.projection();
        index = new NodeIndex(network.network());
        radius = radiusMetres;
        tooFar = "pickup or drop-off more than " + Wording.number(Math.round(radius)) + " m from the network";
    }

    /** Null where no node is within the radius. */
    @Nullable
    Snap snap(double x, double y) {
        int node = nearest(x, y);
        boolean swapped = node == NodeIndex.NONE && isGeographic();
        if (swapped) {
            node = nearest(/* x= */ y, /* y= */ x);
        }
        return node == NodeIndex.NONE ? null : new Snap(node, swapped);
    }

    /** On a plane, 0,0 can be a street corner. In degrees it is at sea, and stands for a missing fix. */
    boolean reachesZero() {
        return !isGeographic() && nearest(0, 0) != NodeIndex.NONE;
    }

    String tooFar() {
        return tooFar;
    }

    /** Where the network lies, for a message about trips that miss it. */
    String whereabouts() {
        if (projection instanceof Projection.Geographic centre) {
            return String.format(
                    Locale.US,
                    "The network lies around longitude %.2f, latitude %.2f, and trips need degrees too.",
                    centre.centreLon(),
                    centre.centreLat());
        }
        return "The network has projected coordinates, and trips need the same ones.";
    }

    private boolean isGeographic() {
        return projection instanceof Projection.Geographic;
    }

    private int nearest(double x, double y) {
        if (isGeographic() && !Projection.Geographic.inRange(x, y)) {
            return NodeIndex.NONE;
        }
        return index.nearest(projection.east(x), projection.north(y), radius);
    }
}
