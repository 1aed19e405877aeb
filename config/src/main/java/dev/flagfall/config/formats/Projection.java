package dev.flagfall.config.formats;

/** Turns a file's coordinates into planar metres. */
sealed interface Projection {
    double east(double x);

    double north(double y);

    /** Coordinates that are planar already. */
    record Planar() implements Projection {
        @Override
        public double east(double x) {
            return x;
        }

        @Override
        public double north(double y) {
            return y;
        }
    }

    /** Degrees, flattened about a centre. Within 50 km of it, and below latitude 50, lengths are off by under 1%. */
    record Geographic(double centreLon, double centreLat, double shrink) implements Projection {
        private static final double METRES_PER_DEGREE = Math.toRadians(6_371_009);

        static Geographic around(double lon, double lat) {
            return new Geographic(lon, lat, StrictMath.cos(Math.toRadians(lat)));
        }

        static boolean inRange(double lon, double lat) {
            return lon >= -180 && lon <= 360 && Math.abs(lat) <= 90;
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
    }
}
