package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TripTable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One pass over a table of trips, which keeps each row or drops it for the first fault found. */
final class TripImport {
    private static final int SHORTEST_RIDE_SECONDS = 60;
    private static final int LONGEST_RIDE_SECONDS = 2 * 3600;
    private static final Snapper.Snap UNSNAPPED = new Snapper.Snap(0, false);

    private record Point(double x, double y) {}

    /** @param doubt why the seconds are NaN, if that is worth a note */
    private record Ride(double seconds, @Nullable String doubt) {
        static Ride of(double seconds) {
            boolean believable = seconds >= SHORTEST_RIDE_SECONDS && seconds <= LONGEST_RIDE_SECONDS;
            return believable
                    ? new Ride(seconds, null)
                    : unknown("ride under 1 minute or over 2 hours, duration ignored");
        }

        static Ride unknown(@Nullable String doubt) {
            return new Ride(Double.NaN, doubt);
        }
    }

    private final Path path;
    private final TripColumns columns;
    private final @Nullable Snapper snapper;
    private final boolean stores;
    private final boolean zeroIsPlace;
    private final Times times;
    private final Tally tally = new Tally();
    private final TripBuffer trips = new TripBuffer();
    private final ClockChanges clockChanges = new ClockChanges();
    private final HeapLimit limit = HeapLimit.of(44, "trips");
    private int rows;
    private int kept;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private boolean anyClock;
    private boolean anyTooFar;

    private TripImport(Path path, TripColumns columns, @Nullable Snapper snapper, boolean stores, boolean dayFirst) {
        this.stores = stores;
        this.path = path;
        this.columns = columns;
        this.snapper = snapper;
        zeroIsPlace = snapper != null && snapper.reachesZero();
        times = new Times(dayFirst);
    }

    /** Unless {@code stores}, trips are only counted. */
    static TripFile read(Path path, @Nullable Snapper snapper, boolean stores) {
        FileKind.TRIPS.require(path);
        TripColumns columns = TripColumns.of(path, Table.headerOf(path, TripColumns::recognized));
        // Only the whole file shows the order of day and month, so a wrong first guess costs a second pass.
        TripImport pass = new TripImport(path, columns, snapper, stores, false);
        pass.readRows();
        if (pass.times.order().isDayFirst(path)) {
            pass = new TripImport(path, columns, snapper, stores, true);
            pass.readRows();
        }
        return pass.finish();
    }

    private void readRows() {
        try (Table table = Table.open(path, tally, TripColumns::recognized)) {
            while (table.next()) {
                read(table);
            }
            rows = table.rows();
        }
    }

    private void read(Table row) {
        int line = row.line();
        // Times come first, because even a row that is dropped can show the order of day and month.
        Times.Time pickup = time(row, TripField.PICKUP_DATE, TripField.PICKUP_TIME);
        Times.Time dropoff = time(row, TripField.DROPOFF_DATE, TripField.DROPOFF_TIME);
        if (pickup != null && dropoff != null && pickup.date() != null && dropoff.date() != null) {
            times.order().seeRide(pickup.date(), dropoff.date());
        }
        Point from = point(row, TripField.PICKUP_X, TripField.PICKUP_Y);
        Point to = from == null ? null : point(row, TripField.DROPOFF_X, TripField.DROPOFF_Y);
        if (from == null || to == null) {
            return;
        }
        if (pickup == null || (pickup.form() == Times.Form.CLOCK && columns.has(TripField.PICKUP_DATE))) {
            String text = columns.cell(row, TripField.PICKUP_DATE) + " " + columns.cell(row, TripField.PICKUP_TIME);
            String cause = Double.isNaN(Numbers.coordinate(text.strip()))
                    ? "unreadable pickup time"
                    : "pickup time is a bare number, such as a spreadsheet's serial date";
            tally.drop(cause, line, text.strip());
            return;
        }
        Ride ride = ride(row, pickup, dropoff);
        if (ride == null) {
            tally.drop("drop-off before pickup", line);
            return;
        }
        Snapper.Snap origin = snapper == null ? UNSNAPPED : snapper.snap(from.x(), from.y());
        Snapper.Snap destination = snapper == null ? UNSNAPPED : snapper.snap(to.x(), to.y());
        if (origin != null && destination != null) {
            keep(row, pickup, origin, destination, ride);
        } else if (snapper != null) {
            Point far = origin == null ? from : to;
            tally.drop(snapper.tooFar(), line, anyTooFar ? "" : far.x() + ", " + far.y());
            anyTooFar = true;
        }
    }

    private Times.@Nullable Time time(Table row, TripField date, TripField time) {
        return columns.has(time) ? times.read(columns.cell(row, date), columns.cell(row, time), row.line()) : null;
    }

    /** Null, with the row counted as dropped, where there is no position. */
    private @Nullable Point point(Table row, TripField xField, TripField yField) {
        double x = Numbers.coordinate(columns.cell(row, xField));
        double y = Numbers.coordinate(columns.cell(row, yField));
        if (Double.isNaN(x + y) || (x == 0 && y == 0 && !zeroIsPlace)) {
            String example = columns.cell(row, Double.isNaN(x) ? xField : yField);
            tally.drop("missing, unreadable or 0,0 coordinates", row.line(), example);
            return null;
        }
        return new Point(x, y);
    }

    /** Null where the ride ends before it starts. A stated duration wins, because times may be rounded. */
    private @Nullable Ride ride(Table row, Times.Time pickup, Times.@Nullable Time dropoff) {
        double stated =
                columns.has(TripField.SECONDS) ? amount(row, TripField.SECONDS) : 60 * amount(row, TripField.MINUTES);
        if (stated >= 0) {
            return Ride.of(stated);
        }
        if (dropoff == null || (dropoff.form() == Times.Form.DATE && dropoff.second() <= pickup.second())) {
            boolean expected = columns.has(TripField.DROPOFF_TIME)
                    || columns.has(TripField.SECONDS)
                    || columns.has(TripField.MINUTES);
            return Ride.unknown(expected ? "missing or unreadable drop-off time, duration unknown" : null);
        }
        long seconds = dropoff.second() - pickup.second();
        if (dropoff.form() == Times.Form.CLOCK) {
            // With no date of its own, the drop-off is the nearest such time, which may be past midnight.
            seconds = Math.floorMod(seconds + Times.DAY / 2, Times.DAY) - Times.DAY / 2L;
        }
        if (pickup.form() != Times.Form.EPOCH && clockChanges.distort(pickup.second(), pickup.second() + seconds)) {
            return Ride.unknown("ride across a change of the clocks, duration unknown");
        }
        return seconds < 0 ? null : Ride.of((double) seconds);
    }

    private double amount(Table row, TripField field) {
        return row.number(columns.column(field));
    }

    private void keep(Table row, Times.Time pickup, Snapper.Snap origin, Snapper.Snap destination, Ride ride) {
        int line = row.line();
        double fare = amount(row, TripField.FARE);
        boolean paid = fare > 0 && fare < Float.MAX_VALUE;
        if (!paid && columns.has(TripField.FARE)) {
            tally.note("missing, unreadable, zero or negative fare, ignored", line);
        }
        if (ride.doubt() != null) {
            tally.note(ride.doubt(), line);
        }
        if (origin.swapped() || destination.swapped()) {
            tally.note("latitude and longitude swapped, repaired", line);
        }
        switch (pickup.form()) {
            case EPOCH -> tally.note("time in seconds since 1970, read as UTC", line);
            case CLOCK -> tally.note("time without a date, put on 1970-01-01", line);
            case DATE -> tally.note("date without a time, read as midnight", line);
            case DATE_AND_CLOCK -> {}
        }
        anyClock |= pickup.form() != Times.Form.DATE;
        first = Math.min(first, pickup.second());
        last = Math.max(last, pickup.second());
        kept++;
        if (stores) {
            limit.check(path, kept);
            trips.add(pickup.second(), origin.node(), destination.node(), ride.seconds(), paid ? fare : Double.NaN);
        }
    }

    private TripFile finish() {
        if (rows == 0) {
            throw new InputException(path.toString(), 0, "has a header but no trips");
        }
        if (kept == 0) {
            String hint = snapper != null && anyTooFar ? "\n  " + snapper.whereabouts() : "";
            throw new InputException(
                    path.toString(),
                    0,
                    "has " + Wording.count(rows, "row") + " but no usable trip" + tally.drops() + hint);
        }
        if (!anyClock) {
            throw new InputException(path.toString(), 0, "pickups have a date but no time of day");
        }
        if (times.order().isUndecided()) {
            tally.note("the file's only date is read with the month first, but could have the day first", 0, kept);
        }
        if (columns.endsByPosition()) {
            tally.note("coordinate names repeat, and the first pair is read as the pickup", 0, kept);
        }
        ImportReport report = tally.report(Wording.count(rows, "row") + ", " + Wording.number(kept) + " kept");
        return new TripFile(trips.drain(), rows, kept, TripTable.timeOf(first), TripTable.timeOf(last), report);
    }
}
