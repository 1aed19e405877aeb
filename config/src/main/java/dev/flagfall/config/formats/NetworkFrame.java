package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.Axes;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.formats.NetworkGraph.Place;
import dev.flagfall.config.formats.Projection.Geographic;
import dev.flagfall.config.formats.Projection.Planar;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.crs.Crs;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out what a network's coordinates are: degrees, in which order, or a plane. */
final class NetworkFrame {
    /** Half a degree is some 50 km, too long for a typical street. Half a metre is too short. */
    private static final double LONGEST_TYPICAL_DEGREES = 0.5;

    private static final Pattern GEOGRAPHIC_CRS =
            Pattern.compile("(?i)^(?!projc).*(epsg:+4326\\b|^4326$|crs84|longlat|latlong|^wgs ?84$)");

    private final RawNetwork raw;
    private final NetworkGraph graph;

    private NetworkFrame(RawNetwork raw, NetworkGraph graph) {
        this.raw = raw;
        this.graph = graph;
    }

    /**
     * Puts the graph's longitudes first. It is empty where the nodes have no positions, or lie in a plane whose unit
     * nothing states.
     */
    static Optional<Projection> of(RawNetwork raw, NetworkGraph graph) {
        return graph.places.stream().anyMatch(Place::located) ? new NetworkFrame(raw, graph).find() : Optional.empty();
    }

    private Optional<Projection> find() {
        if (raw.axes.value() == Axes.LAT_LON) {
            graph.swapAxes();
        }
        Geographic centre = centre();
        double x = centre.centreLon();
        double y = centre.centreLat();
        double span = NetworkGraph.median(
                graph.streets.stream().mapToDouble(street -> graph.straightLine(street, Planar.AS_IS)));
        boolean saidDegrees = GEOGRAPHIC_CRS.matcher(raw.crs.value()).find();
        Optional<Crs> crs = saidDegrees ? Optional.empty() : statedSystem();
        boolean declared =
                graph.byLonLat || saidDegrees || crs.filter(Crs::isGeographic).isPresent();
        boolean setToPlane = raw.crs.basis() == Basis.SETTING && !declared;
        boolean inRange = Geographic.inRange(x, y) || Geographic.inRange(/* lon= */ y, /* lat= */ x);
        if (inRange && !setToPlane && (declared || (span < LONGEST_TYPICAL_DEGREES && !isDrawing(centre)))) {
            return Optional.of(degrees(centre));
        }
        return crs.filter(system -> !system.isGeographic()).flatMap(system -> projected(system, x, y));
    }

    private Geographic centre() {
        return Geographic.around(
                NetworkGraph.median(graph.places.stream().mapToDouble(Place::x)),
                NetworkGraph.median(graph.places.stream().mapToDouble(Place::y)));
    }

    private Optional<Crs> statedSystem() {
        String stated = raw.crs.value();
        Optional<Crs> crs = stated.isEmpty() ? Optional.empty() : Crs.parse(stated);
        if (crs.isEmpty() && raw.crs.basis() == Basis.SETTING) {
            throw mistake(
                    "city.format.crs",
                    "expected a known code such as EPSG:2263, or a PROJ string, not " + Wording.quote(stated));
        }
        if (crs.isEmpty() && !stated.isEmpty()) {
            raw.explain(
                    "Coordinate system", Wording.quote(stated) + " is not a known one; city.format.crs names another");
        }
        return crs;
    }

    /** Small numbers that start near 0,0, which is at sea, are not degrees unless the lengths bear that out. */
    private boolean isDrawing(Geographic centre) {
        double width = NetworkGraph.median(graph.places.stream()
                .mapToDouble(
                        place -> Math.abs(place.x() - centre.centreLon()) + Math.abs(place.y() - centre.centreLat())));
        if (Math.abs(centre.centreLon()) + Math.abs(centre.centreLat()) > 8 * width) {
            return false;
        }
        Detours detours = Detours.of(graph, centre);
        return Arrays.stream(LengthUnit.values()).noneMatch(unit -> detours.show(unit.metres()));
    }

    private Geographic degrees(Geographic asStated) {
        boolean swap = raw.axes.basis().compareTo(Basis.SETTING) < 0 && latitudeIsFirst(asStated);
        if (swap) {
            graph.swapAxes();
        }
        Geographic centre = centre();
        if (!Geographic.inRange(centre.centreLon(), centre.centreLat())) {
            throw mistake("city.format.axes", "gives latitudes beyond 90 degrees; try the other order");
        }
        graph.places.replaceAll(place ->
                Geographic.inRange(place.x(), place.y()) ? place : new Place(place.stated(), Double.NaN, Double.NaN));
        String order =
                raw.axes.basis() == Basis.CUSTOM ? ", latitude first" : ", with latitude and longitude swapped back";
        raw.explain(
                "Positions",
                String.format(
                        Locale.US,
                        "degrees around longitude %.2f, latitude %.2f%s",
                        centre.centreLon(),
                        centre.centreLat(),
                        swap ? order : ""));
        return centre;
    }

    private boolean latitudeIsFirst(Geographic asStated) {
        boolean asIs = hasRoads(asStated.centreLon(), asStated.centreLat());
        boolean swapped = hasRoads(/* lon= */ asStated.centreLat(), /* lat= */ asStated.centreLon());
        if (asIs != swapped || raw.axes.basis() == Basis.FILE) {
            return swapped && !asIs;
        }
        // The wrong order distorts the plane, so that straight lines follow the lengths less closely.
        double spread = Detours.of(graph, asStated).spread();
        graph.swapAxes();
        double swappedSpread = Detours.of(graph, centre()).spread();
        graph.swapAxes();
        if (Math.max(spread, swappedSpread) > 1.05 * Math.min(spread, swappedSpread)) {
            return swappedSpread < spread;
        }
        throw mistake(
                "city.format.axes",
                String.format(
                        Locale.US,
                        "the nodes have no header, and either of %.2f and %.2f could be the latitude; set this key to lonLat or latLon",
                        asStated.centreLon(),
                        asStated.centreLat()));
    }

    /** From Tierra del Fuego to Svalbard. */
    private static boolean hasRoads(double lon, double lat) {
        return Geographic.inRange(lon, lat) && lat > -56 && lat < 79;
    }

    /** The scale is measured on the ground, since Web Mercator's meters are far from true ones. */
    private Optional<Projection> projected(Crs crs, double x, double y) {
        Crs.Point from = crs.toDegrees(x, y);
        Crs.Point to = crs.toDegrees(x + 100, y + 100);
        double measured = Geographic.metresBetween(from.x(), from.y(), to.x(), to.y()) / Math.sqrt(2e4);
        if (!(measured > 0.01) || !Geographic.inRange(from.x(), from.y())) {
            raw.explain(
                    "Coordinate system",
                    "the positions lie outside " + crs.name() + "; city.format.crs names another system");
            return Optional.empty();
        }
        double scale = Arrays.stream(LengthUnit.values())
                .mapToDouble(LengthUnit::metres)
                .filter(unit -> Math.abs(measured / unit - 1) < 0.01)
                .findFirst()
                .orElse(Math.rint(measured * 1000) / 1000);
        raw.explain(
                "Positions",
                String.format(Locale.US, "%s, around longitude %.2f, latitude %.2f", crs.name(), from.x(), from.y()));
        return Optional.of(new Planar(scale, crs));
    }

    private InputException mistake(String key, String message) {
        return new InputException(List.of(new Problem(raw.path.toString(), 0, key, message)));
    }
}
