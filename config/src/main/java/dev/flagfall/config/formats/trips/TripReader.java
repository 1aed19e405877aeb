package dev.flagfall.config.formats.trips;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TripField;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.crs.Crs;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.TripFormat;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads trip records of any format, and places them on a network. */
public final class TripReader {
    private TripReader() {}

    /**
     * Reads the files that a demand names, as its keys say. Throws an {@link InputException} if no trip is kept.
     *
     * @param network null to make only the checks that need none, and store no trips
     */
    public static TripFile read(Demand demand, @Nullable NetworkFile network) {
        return read(demand.tripFiles(), demand, network);
    }

    /** The same for other files, any of which may be a folder or a zip archive of them. */
    public static TripFile read(List<Path> paths, Demand demand, @Nullable NetworkFile network) {
        return read(paths, demand, network, network != null);
    }

    /** Reads and stores the trips without a network, so each is from node 0 to node 0. */
    public static TripFile readTimes(Demand demand) {
        return read(demand.tripFiles(), demand, null, true);
    }

    private static TripFile read(List<Path> paths, Demand demand, @Nullable NetworkFile network, boolean storing) {
        Snapper snapper = network == null ? null : new Snapper(network, demand.snapRadius(), crs(demand.format()));
        ZonePolygons polygons = demand.zones() == null ? null : ZonePolygons.read(demand.zones(), demand.format());
        Places places = new Places(snapper, polygons);
        Harvest harvest = new Harvest(demand.period(), storing);
        List<Path> files = files(paths, demand, harvest.tally());
        for (Path file : files) {
            harvest.begin(file, files.size() > 1);
            requireTrips(file, demand);
            if (FileKind.isPlans(file)) {
                new PlanImport(file, demand.format(), places, harvest).read();
            } else {
                new TripImport(file, demand, places, harvest).read();
            }
        }
        places.describePolygons(harvest.tally());
        return harvest.finish(paths.get(0), files.size() > 1 ? Wording.count(files.size(), "file") + ", " : "", places);
    }

    /** Whether the file is a table with all the columns that trips need, given the demand's mapping. */
    public static boolean fits(Path file, Demand demand) {
        try {
            return new TripColumns(file, demand.columns(), demand.zones() != null).has(TripField.PICKUP_TIME);
        } catch (InputException e) {
            return false;
        }
    }

    static @Nullable Crs crs(TripFormat format) {
        String text = format.crs();
        return text == null
                ? null
                : Crs.parse(text)
                        .orElseThrow(() -> new InputException(
                                "demand.format.crs",
                                0,
                                "expected a code such as EPSG:2263 or a PROJ string, found " + Wording.quote(text)));
    }

    /** A table whose columns are mapped need not look like one of trips. */
    private static void requireTrips(Path file, Demand demand) {
        if (!demand.describesTable()) {
            FileKind.TRIPS.require(file);
        }
    }

    private static List<Path> files(List<Path> paths, Demand demand, Tally tally) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            FileKind.requireRereadable(path);
            List<Path> inside = Archive.files(path);
            List<Path> records = inside.size() == 1
                    ? inside
                    : inside.stream()
                            .filter(file -> holdsTrips(file, demand, tally))
                            .toList();
            if (records.isEmpty()) {
                throw new InputException(path.toString(), 0, "holds no file of trip records");
            }
            for (Path file : records) {
                if (files.put(file.toAbsolutePath().normalize(), file) != null) {
                    throw new InputException(file.toString(), 0, "is given twice, which would double its trips");
                }
            }
        }
        return List.copyOf(files.values());
    }

    /** Of a folder's files, those that are surely something else are passed over. One that is named like data but cannot be read is an error. */
    private static boolean holdsTrips(Path file, Demand demand, Tally tally) {
        String name = String.valueOf(file.getFileName());
        boolean trips = false;
        try {
            trips = FileKind.isPlans(file) || TripColumns.hasPickupTime(file, demand.columns());
        } catch (InputException e) {
            if (name.matches("(?i).*\\.(csv|tsv|parquet|pq)(\\.gz|\\.zip)?|.*(plans|population).*\\.xml.*")) {
                throw e;
            }
        }
        if (!trips) {
            tally.understood(name, "passed over, as it holds no trip records");
        }
        return trips;
    }
}
