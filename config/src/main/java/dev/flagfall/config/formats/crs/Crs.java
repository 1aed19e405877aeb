package dev.flagfall.config.formats.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * A coordinate reference system. Datums are not shifted, so degrees are within a few meters of WGS 84 for modern
 * systems such as NAD83 and ETRS89, and within a few hundred for old ones.
 */
public final class Crs {
    /** A position with east first. Both parts are NaN where a system cannot express it. */
    public record Point(double x, double y) {}

    private static final Pattern CODE = Pattern.compile("(?i)(?:(epsg|esri)\\D{1,12}|^)(\\d{4,6})(?:\\.0)?\\W*$");
    private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

    private final String name;
    private final Projection projection;

    private Crs(String name, Projection projection) {
        this.name = name;
        this.projection = projection;
    }

    /** Reads a code such as {@code EPSG:2263} or {@code 2263}, a PROJ string, or the WKT 1 of a .prj file. */
    public static Optional<Crs> parse(String text) {
        String definition = text.strip();
        try {
            if (Wkt.starts(definition)) {
                Wkt wkt = new Wkt(definition);
                return wkt.parameters().map(parameters -> fromParameters(wkt.name(), parameters));
            }
            if (definition.contains("+proj=")) {
                // A grid would be a file to open, and serves only to shift the datum.
                return Optional.of(fromParameters(
                        "the stated projection", definition.replaceAll("\\+(nadgrids|geoidgrids|type)=\\S*", "")));
            }
            if (definition.matches("(?i).*crs:?84|wgs ?84")) {
                return parse("EPSG:4326");
            }
            Matcher code = CODE.matcher(definition);
            if (!code.find()) {
                return Optional.empty();
            }
            String name =
                    (code.group(1) == null ? "EPSG" : code.group(1).toUpperCase(Locale.ROOT)) + ":" + code.group(2);
            return Optional.of(
                    new Crs(name, new CRSFactory().createFromName(name).getProjection()));
        } catch (RuntimeException e) {
            // The library signals a definition that it cannot use with several unrelated exceptions.
            return Optional.empty();
        }
    }

    private static Crs fromParameters(String name, String parameters) {
        return new Crs(
                name,
                new CRSFactory().createFromParameters(name, parameters.strip()).getProjection());
    }

    public String name() {
        return name;
    }

    /** Whether its coordinates are degrees already. */
    public boolean isGeographic() {
        return projection.isGeographic();
    }

    /** The longitude and latitude of a position, to the centimeter, so that they are the same on every machine. */
    public Point toDegrees(double x, double y) {
        if (isGeographic()) {
            return new Point(x, y);
        }
        try {
            ProjCoordinate at = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
            return rounded(at, 1e7);
        } catch (RuntimeException e) {
            return NOWHERE;
        }
    }

    /** The inverse of {@link #toDegrees}. */
    public Point fromDegrees(double lon, double lat) {
        if (isGeographic()) {
            return new Point(lon, lat);
        }
        try {
            return rounded(projection.project(new ProjCoordinate(lon, lat), new ProjCoordinate()), 1e3);
        } catch (RuntimeException e) {
            return NOWHERE;
        }
    }

    private static Point rounded(ProjCoordinate at, double steps) {
        return Double.isFinite(at.x + at.y)
                ? new Point(Math.rint(at.x * steps) / steps, Math.rint(at.y * steps) / steps)
                : NOWHERE;
    }
}
