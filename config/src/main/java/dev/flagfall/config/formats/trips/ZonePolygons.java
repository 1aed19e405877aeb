package dev.flagfall.config.formats.trips;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TextFile;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.crs.Crs;
import dev.flagfall.config.formats.zones.Feature;
import dev.flagfall.config.formats.zones.GeoJson;
import dev.flagfall.config.formats.zones.Shapefile;
import dev.flagfall.config.scenario.TripFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The polygons of zones by their ids, from GeoJSON or a shapefile. */
public final class ZonePolygons {
    /** Names of the attribute that holds a zone's id, best first. */
    private static final List<String> ID_NAMES = List.of(
            "locationi?d?",
            "(zone|taz)(id|no|num|number)|taz(ce)?\\d*",
            "areanum.*|(community)?areaid|communityarea",
            "geoid\\d*",
            "id|no|code",
            "zone",
            "(objectid|fid|gid)\\d?|featureid");

    private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,40}?)(\\.0*)?");

    private final Path path;
    private final Tally tally = new Tally();
    private final Map<String, List<List<double[]>>> shapes = new HashMap<>();
    private final HeapLimit limit = HeapLimit.of(100, "points");
    private @Nullable Crs crs;
    private String unknownSystem = "";
    private int features;

    private ZonePolygons(Path path) {
        this.path = path;
    }

    /** Reads GeoJSON, or a shapefile given by any of its files or by the folder or zip archive that holds them. */
    public static ZonePolygons read(Path path, TripFormat format) {
        ZonePolygons zones = new ZonePolygons(path);
        Path file = mainFile(path);
        List<Feature> features = isShapefile(file) ? zones.shapefile(file) : zones.geoJson(file);
        if (zones.crs == null) {
            zones.crs = TripReader.crs(format);
        }
        zones.gather(features, format.zoneId());
        return zones;
    }

    private static Path mainFile(Path path) {
        FileKind.requireRereadable(path);
        if (!Archive.holdsFiles(path)) {
            return String.valueOf(path.getFileName()).matches("(?i).*\\.(dbf|shx|prj|cpg)")
                    ? Archive.beside(path, "shp").orElse(path)
                    : path;
        }
        List<Path> all = Archive.files(path);
        for (String type : List.of("shp", "geojson", "json")) {
            List<Path> found = all.stream()
                    .filter(file -> file.toString().matches("(?i).*\\." + type + "(\\.gz)?"))
                    .toList();
            if (found.size() > 1) {
                throw new InputException(
                        path.toString(), 0, "holds several files of shapes; give one of them, as in " + found.get(0));
            } else if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new InputException(path.toString(), 0, "holds no shapefile (.shp) and no GeoJSON");
    }

    private static boolean isShapefile(Path file) {
        return TextFile.start(file).startsWith("\0\0'\n");
    }

    private List<Feature> shapefile(Path shp) {
        Path dbf = Archive.beside(shp, "dbf")
                .orElseThrow(() -> refusal("is a shapefile without its .dbf file, which holds the zones' ids"));
        Archive.beside(shp, "prj").ifPresent(prj -> {
            try (BufferedReader text = TextFile.open(prj, 100_000)) {
                state(text.lines().limit(1000).collect(Collectors.joining()), prj);
            } catch (IOException e) {
                throw TextFile.unreadable(prj, e);
            }
        });
        try {
            return Shapefile.read(TextFile.allBytes(shp), TextFile.allBytes(dbf), points -> limit.check(path, points));
        } catch (IOException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    private List<Feature> geoJson(Path file) {
        try (BufferedReader text = TextFile.open(file)) {
            GeoJson json = GeoJson.read(text, points -> limit.check(path, points));
            if (!json.crs().isEmpty() && !json.crs().endsWith("CRS84")) {
                state(json.crs().replaceFirst("(?i).*EPSG\\W+(?:[\\d.]+[:/])?(\\d+)$", "EPSG:$1"), file);
            }
            return json.features();
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            String fault = Wording.shorten(
                    String.valueOf(e.getOriginalMessage()).split("[(:]", 2)[0].strip(), 100);
            throw new InputException(file.toString(), line, "is neither a shapefile nor valid GeoJSON: " + fault);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private void state(String system, Path file) {
        crs = Crs.parse(system).orElse(null);
        unknownSystem = crs == null ? file + " states an unknown coordinate system, " + Wording.quote(system) : "";
    }

    private void gather(List<Feature> all, @Nullable String wanted) {
        features = all.size();
        List<Feature> areas =
                all.stream().filter(each -> !each.rings().isEmpty()).toList();
        if (areas.isEmpty()) {
            throw refusal("holds no polygons, so it cannot give zones");
        }
        if (crs == null && !unknownSystem.isEmpty()) {
            throw refusal(unknownSystem + "; set demand.format.crs to its code, such as EPSG:2263");
        }
        String attribute = idAttribute(areas, wanted);
        tally.understood(attribute, "zone id" + (wanted == null ? " (demand.format.zoneId decides)" : ""));
        tally.understood(
                "Zone coordinates",
                crs == null
                        ? "degrees where they are in range, and else the network's own"
                        : Wording.shorten(crs.name(), 80));
        for (Feature feature : all) {
            String id = canonical(feature.attributes().getOrDefault(attribute, ""));
            if (feature.rings().isEmpty() || id.isEmpty()) {
                tally.drop("feature without a polygon or an id", 0);
                continue;
            }
            if (shapes.containsKey(id)) {
                tally.note("feature with the id of an earlier one, joined to it", 0);
            }
            shapes.computeIfAbsent(id, unused -> new ArrayList<>()).add(feature.rings());
        }
    }

    private String idAttribute(List<Feature> areas, @Nullable String wanted) {
        List<String> names = areas.stream()
                .flatMap(each -> each.attributes().keySet().stream())
                .distinct()
                .limit(1000)
                .toList();
        if (wanted != null) {
            return names.stream()
                    .filter(wanted::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> refusal("has no attribute " + Wording.quote(wanted)
                            + ", which demand.format.zoneId names; it has " + listed(names)));
        }
        List<String> telling = names.stream()
                .filter(name -> 2 * distinct(areas, name) > areas.size())
                .toList();
        return ID_NAMES.stream()
                .flatMap(pattern ->
                        telling.stream().filter(name -> Header.letters(name).matches(pattern)))
                .findFirst()
                .or(() -> names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty())
                .orElseThrow(
                        () -> refusal("cannot tell which attribute is a zone's id; set demand.format.zoneId to one of: "
                                + listed(names)));
    }

    private static long distinct(List<Feature> areas, String attribute) {
        return areas.stream()
                .map(each -> each.attributes().getOrDefault(attribute, ""))
                .filter(value -> !value.isEmpty())
                .distinct()
                .count();
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : Wording.shorten(String.join(", ", names), 300);
    }

    /** One spelling for 7, 007 and 7.000, and for any letter case. */
    static String canonical(String id) {
        Matcher whole = WHOLE.matcher(id);
        return id.length() < 100 && whole.matches() ? whole.group(1) : id.toLowerCase(Locale.ROOT);
    }

    /** The rings of each feature with that id. */
    List<List<double[]>> shapes(String id) {
        return shapes.getOrDefault(canonical(id), List.of());
    }

    /** Null where it is not stated. */
    @Nullable
    Crs crs() {
        return crs;
    }

    public int features() {
        return features;
    }

    /** How many ids have a polygon. */
    public int zones() {
        return shapes.size();
    }

    public ImportReport report() {
        return tally.report(Wording.count(features, "feature") + ", " + Wording.count(zones(), "zone"));
    }

    private InputException refusal(String message) {
        return new InputException(path.toString(), 0, message);
    }
}
