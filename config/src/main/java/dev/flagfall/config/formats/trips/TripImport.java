package dev.flagfall.config.formats.trips;

import static dev.flagfall.config.formats.TripField.DISTANCE;
import static dev.flagfall.config.formats.TripField.DROPOFF_DATE;
import static dev.flagfall.config.formats.TripField.DROPOFF_TIME;
import static dev.flagfall.config.formats.TripField.DURATION;
import static dev.flagfall.config.formats.TripField.FARE;
import static dev.flagfall.config.formats.TripField.PICKUP_DATE;
import static dev.flagfall.config.formats.TripField.PICKUP_TIME;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.Numbers;
import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TripField;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.TripFormat;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads one table of trips. It keeps each row, or drops it for the first fault found. */
final class TripImport {
    private static final int SURVEYED_ROWS = 2000;

    /** Over a shorter line, where exactly a trip ends matters too much to show a unit. */
    private static final double SHORTEST_LINE_SURVEYED = 800;

    /** Of so many draws of the nodes in two zones, the pair that best fits the recorded distance is taken. */
    private static final int DRAWS = 8;

    /** A route over its straight line, on a grid of streets. */
    private static final double DETOUR = 4 / Math.PI;

    private final Path path;
    private final TripFormat format;
    private final TripColumns columns;
    private final Places places;
    private final Harvest harvest;
    private final Tally tally;
    private final ClockChanges clockChanges = new ClockChanges();
    private final @Nullable TimeUnit durationUnit;
    private final @Nullable LengthUnit distanceUnit;
    private final boolean dayFirst;
    private final Times times;
    private boolean anyClock;
    private int kept;
    private int collapsed;

    /** @param doubt why the seconds are NaN, if that is worth a note */
    private record Ride(double seconds, @Nullable String doubt) {
        static Ride unknown(@Nullable String doubt) {
            return new Ride(Double.NaN, doubt);
        }
    }

    TripImport(Path path, Demand demand, Places places, Harvest harvest) {
        this.path = path;
        this.places = places;
        this.harvest = harvest;
        format = demand.format();
        tally = harvest.tally();
        columns = new TripColumns(path, demand.columns(), places.hasPolygons());
        durationUnit = TripUnits.ofDurations(columns, format);
        LengthUnit stated = TripUnits.ofDistances(columns, format);
        distanceUnit = stated != null || !columns.has(DISTANCE) ? stated : surveyDistances();
        dayFirst = format.dateOrder() == null ? surveyDates() : format.dateOrder() == TripFormat.DateOrder.DAY_FIRST;
        times = newTimes(dayFirst);
    }

    private Times newTimes(boolean dayFirst) {
        return new Times(
                dayFirst,
                TripUnits.ofTimes(columns, format),
                columns.endsWith(PICKUP_TIME, "date.*"),
                TripUnits.zone(format));
    }

    /** Reads on until the dates show whether the day comes first, which in a sorted file can take twelve days. */
    private boolean surveyDates() {
        Times trial = newTimes(false);
        try (Table table = columns.open(new Tally())) {
            while (table.next()
                    && (table.rows() < SURVEYED_ROWS || trial.order().needsMore())) {
                trial.order()
                        .seeRide(
                                time(trial, table, PICKUP_DATE, PICKUP_TIME),
                                time(trial, table, DROPOFF_DATE, DROPOFF_TIME));
            }
        }
        return trial.order().isDayFirst(path);
    }

    private @Nullable LengthUnit surveyDistances() {
        Tally unused = new Tally();
        End from = places.end(columns, TripColumns.Side.PICKUP, unused);
        End to = places.end(columns, TripColumns.Side.DROPOFF, unused);
        DoubleArrayList ratios = new DoubleArrayList();
        try (Table table = columns.open(unused)) {
            while (table.next() && table.rows() < SURVEYED_ROWS) {
                double stated = table.number(columns.column(DISTANCE));
                double line = stated > 0 && from.read(table) && to.read(table) ? straightLine(from, to, table) : 0;
                if (line > SHORTEST_LINE_SURVEYED) {
                    ratios.add(stated / line);
                }
            }
        }
        return TripUnits.shownBy(ratios);
    }

    private double straightLine(End from, End to, Table row) {
        Snapper snapper = places.snapper();
        if (snapper == null) {
            return from instanceof PointEnd a && to instanceof PointEnd b ? a.metresTo(b) : Double.NaN;
        }
        RoadNetwork roads = snapper.file().network();
        int a = from.node(draw(row, 0), End.NONE);
        int b = to.node(draw(row, 1), a);
        return a == End.NONE || b == End.NONE ? Double.NaN : straightLine(roads, a, b);
    }

    private static double straightLine(RoadNetwork roads, int a, int b) {
        double east = roads.x(a) - roads.x(b);
        double north = roads.y(a) - roads.y(b);
        return Math.sqrt(east * east + north * north);
    }

    /** Trips between two zones are shorter than those between random nodes of them, as people prefer what is near. */
    private Trip fitEnds(Trip trip, Table row, End from, End to) {
        Snapper snapper = places.snapper();
        if (snapper == null || Double.isNaN(trip.metres()) || (from instanceof PointEnd && to instanceof PointEnd)) {
            return trip;
        }
        RoadNetwork roads = snapper.file().network();
        Trip best = trip;
        double leastMiss = Math.abs(DETOUR * straightLine(roads, trip.origin(), trip.destination()) - trip.metres());
        for (int i = 1; i < DRAWS; i++) {
            int origin = from.redraw(trip.origin(), draw(row, 2 * i), End.NONE);
            int destination = to.redraw(trip.destination(), draw(row, 2 * i + 1), origin);
            double miss = Math.abs(DETOUR * straightLine(roads, origin, destination) - trip.metres());
            if (miss < leastMiss) {
                leastMiss = miss;
                best = new Trip(trip.pickup(), origin, destination, trip.seconds(), trip.metres(), trip.fare());
            }
        }
        return best;
    }

    /** It depends on the row's place in the table alone, so that a choice of period or format moves no trip. */
    private static long draw(Table row, int index) {
        return HashCommon.murmurHash3(2L * DRAWS * row.rows() + index);
    }

    void read() {
        End from = places.end(columns, TripColumns.Side.PICKUP, tally);
        End to = places.end(columns, TripColumns.Side.DROPOFF, tally);
        try (Table table = columns.open(tally)) {
            while (table.next()) {
                read(table, from, to);
            }
            harvest.addRows(table.rows());
        }
        if (format.dateOrder() == null) {
            times.order().confirm(path, dayFirst);
            if (times.order().isUndecided()) {
                tally.note(
                        "the only date is read with the month first, but could have the day first; demand.format.dateOrder decides",
                        0,
                        kept);
            }
        }
        if (kept > 0 && !anyClock) {
            throw new InputException(
                    path.toString(),
                    0,
                    "pickups have a date but no time of day; if another column has it, set "
                            + TripColumns.key(PICKUP_TIME));
        }
        // Degrees, taken for meters, all fall near the origin of a plane, where a node may happen to be.
        Snapper snapper = places.snapper();
        if (snapper != null && !snapper.takesDegrees() && collapsed > 1 && 2 * collapsed > kept) {
            throw new InputException(
                    path.toString(),
                    0,
                    "has positions in degrees, so its trips and the network do not overlap. " + snapper.whereabouts());
        }
        if (columns.endsByPosition()) {
            tally.note("coordinate names repeat, and the first pair is read as the pickup", 0, kept);
        }
        describeColumns();
    }

    private void read(Table row, End from, End to) {
        int line = row.line();
        // Times come first, because even a row that is dropped can show the order of day and month.
        Times.Time pickup = time(times, row, PICKUP_DATE, PICKUP_TIME);
        boolean dated = pickup != null && !(pickup.form().lacksDate() && columns.has(PICKUP_DATE));
        if (pickup != null && dated && !harvest.wants(times.onClock(pickup), line)) {
            return;
        }
        Times.Time dropoff = time(times, row, DROPOFF_DATE, DROPOFF_TIME);
        times.order().seeRide(pickup, dropoff);
        if (!from.read(row) || !to.read(row)) {
            return;
        }
        if (pickup == null || !dated) {
            String text = (text(row, PICKUP_DATE) + " " + text(row, PICKUP_TIME)).strip();
            String cause = Double.isNaN(Numbers.coordinate(text(row, PICKUP_TIME)))
                    ? "unreadable pickup time"
                    : "pickup time is a bare number; demand.format.timeUnit says what it counts";
            tally.drop(pickup == null ? cause : "no pickup date", line, text);
            return;
        }
        Ride ride = ride(row, pickup, dropoff);
        if (ride == null) {
            tally.drop("drop-off before pickup", line);
            return;
        }
        int origin = from.node(draw(row, 0), End.NONE);
        int destination = origin == End.NONE ? End.NONE : to.node(draw(row, 1), origin);
        if (destination == End.NONE) {
            return;
        }
        if (from.wasSwapped() || to.wasSwapped()) {
            tally.note(PointEnd.SWAPPED, line);
        }
        if (ride.doubt() != null) {
            tally.note(ride.doubt(), line);
        }
        if (!pickup.form().note().isEmpty()) {
            tally.note(pickup.form().note(), line);
        }
        if (dropoff != null && dropoff.form() != Times.Form.DATE) {
            harvest.seeTime(times.onClock(dropoff));
        }
        anyClock |= pickup.form() != Times.Form.DATE;
        kept++;
        boolean apart = origin == destination
                && from instanceof PointEnd a
                && to instanceof PointEnd b
                && a.metresTo(b) > SHORTEST_LINE_SURVEYED;
        collapsed += apart ? 1 : 0;
        Trip trip = new Trip(times.onClock(pickup), origin, destination, ride.seconds(), metres(row), fare(row));
        harvest.keep(line, fitEnds(trip, row, from, to));
    }

    private String text(Table row, TripField field) {
        return row.text(columns.column(field));
    }

    private Times.@Nullable Time time(Times reader, Table row, TripField date, TripField time) {
        if (!columns.has(time)) {
            return null;
        }
        long stored = row.second(columns.column(time));
        return stored != Table.NO_TIME
                ? reader.stored(stored, row.isUtc(columns.column(time)))
                : reader.read(text(row, date), text(row, time), row.line());
    }

    /** Null where the ride ends before it starts. A stated duration wins, because times may be rounded. */
    private @Nullable Ride ride(Table row, Times.Time pickup, Times.@Nullable Time dropoff) {
        double stated = Times.span(durationUnit == null ? text(row, DURATION) : "");
        if (durationUnit != null && columns.has(DURATION)) {
            stated = row.number(columns.column(DURATION)) * durationUnit.seconds();
            stated = Double.isNaN(stated) ? Times.span(text(row, DURATION)) : stated;
        }
        if (stated >= 0) {
            return new Ride(stated, null);
        }
        if (dropoff == null || (dropoff.form() == Times.Form.DATE && dropoff.second() <= pickup.second())) {
            boolean expected = columns.has(DROPOFF_TIME) || (columns.has(DURATION) && durationUnit != null);
            return Ride.unknown(expected ? "missing or unreadable drop-off time, duration unknown" : null);
        }
        long seconds = pickup.form() == dropoff.form()
                ? dropoff.second() - pickup.second()
                : times.onClock(dropoff) - times.onClock(pickup);
        if (dropoff.form().lacksDate()) {
            // With no date of its own, the drop-off is the nearest such time, which may be past midnight.
            seconds = Math.floorMod(seconds + Times.DAY / 2, Times.DAY) - Times.DAY / 2L;
        }
        boolean wallClock = pickup.form() == Times.Form.DATE_AND_CLOCK || pickup.form() == Times.Form.SERIAL;
        if (wallClock && clockChanges.distort(pickup.second(), pickup.second() + seconds)) {
            return Ride.unknown("ride across a change of the clocks, duration unknown");
        }
        return seconds < 0 ? null : new Ride((double) seconds, null);
    }

    private double metres(Table row) {
        if (distanceUnit == null || !columns.has(DISTANCE)) {
            return Double.NaN;
        }
        double metres = row.number(columns.column(DISTANCE)) * distanceUnit.metres();
        if (metres > 0 && metres <= Trip.LONGEST_METRES) {
            return metres;
        }
        tally.note("missing, zero or absurd distance, ignored", row.line());
        return Double.NaN;
    }

    private double fare(Table row) {
        double fare = row.number(columns.column(FARE));
        if (fare > 0 && fare < Float.MAX_VALUE) {
            return fare;
        } else if (columns.has(FARE)) {
            tally.note("missing, unreadable, zero or negative fare, ignored", row.line());
        }
        return Double.NaN;
    }

    private void describeColumns() {
        String order = times.order().matters() ? (dayFirst ? ", with the day first" : ", with the month first") : "";
        describe(PICKUP_DATE, "pickup date" + order);
        describe(PICKUP_TIME, "pickup time" + (columns.has(PICKUP_DATE) ? "" : order) + times.counting());
        describe(DROPOFF_DATE, "drop-off date");
        describe(DROPOFF_TIME, "drop-off time");
        describe(
                DURATION,
                durationUnit != null
                        ? "duration, in " + durationUnit.plural()
                        : "duration; a bare number is ignored until demand.format.durationUnit gives its unit");
        String basis = TripUnits.ofDistances(columns, format) == null
                ? ", judging by the straight lines (demand.format.distanceUnit decides)"
                : "";
        describe(
                DISTANCE,
                distanceUnit != null
                        ? "distance, in " + distanceUnit.plural() + basis
                        : "distance, ignored until demand.format.distanceUnit gives its unit");
        describe(FARE, "fare, in the scenario's currency");
        int count = columns.header().column("(num|no|n)?(of)?(trips|rides)|(trip)?count|volume|flow|demand");
        if (count != Header.ABSENT) {
            tally.note(
                    "row read as one trip, whatever "
                            + Wording.quote(columns.header().name(count)) + " says",
                    0,
                    kept);
        }
        if (columns.unused() > 0) {
            tally.understood(Wording.count(columns.unused(), "other column"), "ignored");
        }
    }

    private void describe(TripField field, String meaning) {
        if (columns.has(field)) {
            tally.understood(columns.name(field), meaning);
        }
    }
}
