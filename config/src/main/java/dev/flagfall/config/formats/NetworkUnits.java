package dev.flagfall.config.formats;

import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.NetworkGraph.Street;
import dev.flagfall.config.formats.Projection.Planar;
import dev.flagfall.config.formats.RawNetwork.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The units of a network. Files mislabel them, so what they state is checked against the coordinates. */
final class NetworkUnits {
    static final int DEFAULT_KMH = 30;

    private static final double SHORTEST_TYPICAL_METRES = 3;
    private static final double LONGEST_TYPICAL_METRES = 50_000;

    /** These are 60 times apart, like the units of time, so that only one unit gives a speed between them. */
    private static final double SLOWEST_TYPICAL_KMH = 2.5;

    private static final double FASTEST_TYPICAL_KMH = 150;

    /**
     * A unit for the lengths and one for the plane.
     *
     * @param plane meters to a unit of the projection that the lengths were compared with
     */
    private record Scale(LengthUnit length, double plane) {}

    final Projection projection;
    final LengthUnit length;
    final TimeUnit time;

    private final SpeedUnit speed;
    private final RawNetwork raw;
    private final NetworkGraph graph;
    private final boolean located;

    NetworkUnits(RawNetwork raw, NetworkGraph graph) {
        this.raw = raw;
        this.graph = graph;
        located = graph.places.stream().anyMatch(NetworkGraph.Place::located);
        Optional<Projection> frame = NetworkFrame.of(raw, graph);
        Detours detours = Detours.of(graph, frame.orElse(Planar.AS_IS));
        Scale scale = scale(detours, frame.isPresent());
        length = scale.length();
        projection = frame.orElse(new Planar(scale.plane(), null));
        if (frame.isEmpty() && located) {
            explainPlane(scale.plane(), detours);
        }
        explainLengths(detours, scale);
        time = timeUnit();
        speed = speedUnit();
    }

    double metres(Street street) {
        double stated = street.stated().length();
        return Double.isNaN(stated) ? graph.straightLine(street, projection) : stated * length.metres();
    }

    /** From the link's speed, for a link without a time. */
    double drivingSeconds(Street street) {
        double stated = street.stated().speed();
        return 3.6 * metres(street) / (stated > 0 ? stated * speed.kmh() : DEFAULT_KMH);
    }

    private Scale scale(Detours detours, boolean planeIsKnown) {
        LengthUnit claimed = raw.lengthUnit.value();
        Scale asClaimed = new Scale(claimed, 1);
        if (!detours.known()
                || raw.lengthUnit.basis() == Basis.MEASURED
                || (raw.lengthUnit.basis() != Basis.CUSTOM && detours.show(claimed.metres()))) {
            return asClaimed;
        }
        double typical = typical(RawNetwork.Link::length);
        List<LengthUnit> units = Stream.concat(Stream.of(claimed), Stream.of(LengthUnit.values()))
                .filter(unit ->
                        raw.lengthUnit.basis() == Basis.SETTING ? unit == claimed : isTypical(typical * unit.metres()))
                .toList();
        List<Scale> scales = new ArrayList<>();
        for (LengthUnit unit : units) {
            scales.add(new Scale(unit, 1));
            if (!planeIsKnown) {
                Stream.of(LengthUnit.values()).forEach(plane -> scales.add(new Scale(unit, plane.metres())));
            }
        }
        for (Scale scale : scales) {
            if (detours.show(scale.length().metres() / scale.plane())) {
                return scale;
            }
        }
        LengthUnit unit = raw.lengthUnit.basis() == Basis.CUSTOM && !units.isEmpty() ? units.get(0) : claimed;
        return new Scale(unit, planeIsKnown || detours.allow(unit.metres()) ? 1 : detours.ratio() * unit.metres());
    }

    private static boolean isTypical(double metres) {
        return metres >= SHORTEST_TYPICAL_METRES && metres <= LONGEST_TYPICAL_METRES;
    }

    private void explainPlane(double metres, Detours detours) {
        String unit = Stream.of(LengthUnit.values())
                .filter(each -> each.metres() == metres)
                .map(each -> (detours.known() ? "in " : "taken to be in ") + each.plural())
                .findFirst()
                .orElse(String.format(Locale.US, "scaled by %.3g to match the lengths", metres));
        raw.explain("Positions", "a plane, " + unit + "; city.format.crs can name its coordinate system");
    }

    private void explainLengths(Detours detours, Scale scale) {
        if (raw.lengthUnit.basis() == Basis.MEASURED || Double.isNaN(typical(RawNetwork.Link::length))) {
            return;
        }
        double unit = length.metres() / scale.plane();
        boolean planeIsKnown = !(projection instanceof Planar plane && plane.crs() == null);
        boolean shown = detours.show(unit) && (planeIsKnown || raw.lengthUnit.basis() != Basis.CUSTOM);
        raw.explain("Lengths", length.plural() + grounds(raw.lengthUnit.basis(), shown, "the positions", "lengthUnit"));
        if (length != raw.lengthUnit.value() && raw.lengthUnit.basis() == Basis.FILE) {
            note("link length read as " + length.plural() + ", as the positions show, and not as "
                    + raw.lengthUnit.value().plural() + "; city.format.lengthUnit decides");
        } else if (detours.known() && !detours.allow(unit)) {
            note(String.format(
                    Locale.US,
                    "link length typically %.2g times the distance between the ends; check city.format.lengthUnit",
                    detours.ratio() * unit));
        }
    }

    private TimeUnit timeUnit() {
        if (graph.streets.stream()
                .allMatch(street -> Double.isNaN(street.stated().time()))) {
            return TimeUnit.MIN;
        }
        double kmhIfSeconds = NetworkGraph.median(graph.streets.stream()
                .mapToDouble(street -> 3.6 * metres(street) / street.stated().time()));
        Optional<TimeUnit> shown = Stream.of(TimeUnit.values())
                .filter(unit -> located
                        && kmhIfSeconds / unit.seconds() > SLOWEST_TYPICAL_KMH
                        && kmhIfSeconds / unit.seconds() <= FASTEST_TYPICAL_KMH)
                .findFirst();
        TimeUnit claimed = raw.timeUnit.value();
        TimeUnit unit = raw.timeUnit.basis() == Basis.CUSTOM ? shown.orElse(claimed) : claimed;
        boolean agrees = shown.equals(Optional.of(unit));
        raw.explain("Times", unit.plural() + grounds(raw.timeUnit.basis(), agrees, "the speeds", "timeUnit"));
        if (located && !agrees && kmhIfSeconds > 0) {
            note(String.format(
                    Locale.US,
                    "link time that typically means %,.1f km/h; check city.format.timeUnit",
                    kmhIfSeconds / unit.seconds()));
        }
        return unit;
    }

    private SpeedUnit speedUnit() {
        boolean imperial = length == LengthUnit.MI || length == LengthUnit.FT;
        SpeedUnit unit = raw.speedUnit.basis() == Basis.CUSTOM && imperial ? SpeedUnit.MPH : raw.speedUnit.value();
        if (raw.speedUnit.basis() != Basis.MEASURED
                && graph.streets.stream()
                        .anyMatch(street ->
                                street.stated().speed() > 0 && !(street.stated().time() > 0))) {
            raw.explain("Speeds", unit.symbol() + grounds(raw.speedUnit.basis(), false, "", "speedUnit"));
        }
        return unit;
    }

    private static String grounds(Basis basis, boolean shown, String evidence, String key) {
        if (basis == Basis.SETTING) {
            return ", as city.format." + key + " says";
        } else if (shown) {
            return ", as " + evidence + " show";
        }
        return basis == Basis.FILE ? "" : ", which is assumed; city.format." + key + " decides";
    }

    private double typical(ToDoubleFunction<RawNetwork.Link> value) {
        return NetworkGraph.median(
                graph.streets.stream().map(Street::stated).mapToDouble(value).filter(each -> each > 0));
    }

    private void note(String cause) {
        raw.tally().note(cause, 0, graph.streets.size());
    }
}
