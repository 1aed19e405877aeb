package dev.flagfall.config.formats;

import dev.flagfall.config.formats.crs.Crs;
import org.jspecify.annotations.Nullable;

/** Turns a file's coordinates into planar metres. */
public sealed interface Projection {
    double east(double x);

    double north(double y);

    /** The longitude and latitude of a position in the file. They are NaN where its coordinate system is unknown. */
    Crs.Point toDegrees(double x, double y);

    /** The inverse of {@link #toDegrees}. */
    Crs.Point fromDegrees(double lon, double lat);

    /**
     * Coordinates that are planar already. Their origin stays, so that trips in the same ones fall in place.
     *
     * @param crs null where it is unknown
     */
    record Planar(double metresPerUnit, @Nullable Crs crs) implements Projection {
        public static final Planar AS_IS = new Planar(1, null);

        @Override
        public double east(double x) {
            return x * metresPerUnit;
        }

        @Override
        public double north(double y) {
            return y * metresPerUnit;
        }

        @Override
        public Crs.Point toDegrees(double x, double y) {
            return crs == null ? new Crs.Point(Double.NaN, Double.NaN) : crs.toDegrees(x, y);
        }

        @Override
        public Crs.Point fromDegrees(double lon, double lat) {
            return crs == null ? new Crs.Point(Double.NaN, Double.NaN) : crs.fromDegrees(lon, lat);
        }
    }

    /** Degrees, flattened about a centre. Within 50 km of it, and below latitude 50, lengths are off by under 1%. */
    record Geographic(double centreLon, double centreLat, double shrink) implements Projection {
        private static final double METRES_PER_DEGREE = Math.toRadians(6_371_009);

        public static Geographic around(double lon, double lat) {
            return new Geographic(lon, lat, StrictMath.cos(Math.toRadians(lat)));
        }

        public static boolean inRange(double lon, double lat) {
            return lon >= -180 && lon <= 360 && Math.abs(lat) <= 90;
        }

        /** The distance between two positions that are near each other. */
        public static double metresBetween(double lon1, double lat1, double lon2, double lat2) {
            Geographic plane = around(lon1, (lat1 + lat2) / 2);
            double east = plane.east(lon2);
            double north = (lat2 - lat1) * METRES_PER_DEGREE;
            return Math.sqrt(east * east + north * north);
        }

        @Override
        public double east(double lon) {
            double degrees = lon - centreLon;
            // A city may straddle the date line.
            return (degrees - 360 * Math.rint(degrees / 360)) * shrink * METRES_PER_DEGREE;
        }

        @Override
        public double north(double lat) {
            return (lat - centreLat) * METRES_PER_DEGREE;
        }

        @Override
        public Crs.Point toDegrees(double x, double y) {
            return new Crs.Point(x, y);
        }

        @Override
        public Crs.Point fromDegrees(double lon, double lat) {
            return new Crs.Point(lon, lat);
        }
    }
}
