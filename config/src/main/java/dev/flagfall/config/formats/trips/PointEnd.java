package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Tally;
import org.jspecify.annotations.Nullable;

/** An end that is given by coordinates. */
final class PointEnd implements End {
    static final String SWAPPED =
            "latitude and longitude swapped, repaired; demand.columns.pickupLat and the like say which is which";

    private final int xColumn;
    private final int yColumn;
    private final @Nullable Snapper snapper;
    private final Tally tally;
    private final boolean zeroIsPlace;
    private final String tooFar;
    private double x;
    private double y;
    private int line;
    private boolean swapped;
    private boolean anyTooFar;

    PointEnd(int xColumn, int yColumn, @Nullable Snapper snapper, Tally tally) {
        this.xColumn = xColumn;
        this.yColumn = yColumn;
        this.snapper = snapper;
        this.tally = tally;
        zeroIsPlace = snapper != null && snapper.reachesZero();
        tooFar = snapper == null ? "" : snapper.tooFar();
    }

    @Override
    public boolean read(Table row) {
        line = row.line();
        x = row.coordinate(xColumn);
        y = row.coordinate(yColumn);
        if (Double.isNaN(x + y) || (x == 0 && y == 0 && !zeroIsPlace)) {
            tally.drop("missing, unreadable or 0,0 coordinates", line, row.text(Double.isNaN(x) ? xColumn : yColumn));
            return false;
        }
        return true;
    }

    @Override
    public int node(long draw, int other) {
        if (snapper == null) {
            return 0;
        }
        Snapper.Snap snap = snapper.snap(x, y);
        if (snap == null) {
            tally.drop(tooFar, line, anyTooFar ? "" : x + ", " + y);
            anyTooFar = true;
            return NONE;
        }
        swapped = snap.swapped();
        return snap.node();
    }

    @Override
    public boolean wasSwapped() {
        return swapped;
    }

    /** The straight line to another end, or NaN unless both can be degrees. */
    double metresTo(PointEnd other) {
        boolean degrees = Projection.Geographic.inRange(x, y) && Projection.Geographic.inRange(other.x, other.y);
        return degrees ? Projection.Geographic.metresBetween(x, y, other.x, other.y) : Double.NaN;
    }
}
