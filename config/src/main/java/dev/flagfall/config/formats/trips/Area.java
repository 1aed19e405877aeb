package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.crs.Crs;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A polygon on a network's plane, with any holes and separate parts. */
final class Area {
    interface Mapping {
        Crs.Point onPlane(double x, double y);
    }

    private final List<Crs.Point[]> rings = new ArrayList<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    Area(List<double[]> written, Mapping mapping) {
        for (double[] ring : written) {
            Crs.Point[] points = new Crs.Point[ring.length / 2];
            for (int i = 0; i < points.length; i++) {
                points[i] = mapping.onPlane(ring[2 * i], ring[2 * i + 1]);
                xs.accept(points[i].x());
                ys.accept(points[i].y());
            }
            rings.add(points);
        }
    }

    double west() {
        return xs.getMin();
    }

    double east() {
        return xs.getMax();
    }

    Crs.Point middle() {
        return new Crs.Point((west() + east()) / 2, (ys.getMin() + ys.getMax()) / 2);
    }

    /** A ray from a point inside crosses the outline an odd number of times. */
    boolean contains(double x, double y) {
        if (!(y >= ys.getMin() && y <= ys.getMax())) {
            return false;
        }
        boolean inside = false;
        for (Crs.Point[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                Crs.Point a = ring[i == 0 ? ring.length - 1 : i - 1];
                Crs.Point b = ring[i];
                if ((a.y() > y) != (b.y() > y) && x < a.x() + (y - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                    inside = !inside;
                }
            }
        }
        return inside;
    }
}
