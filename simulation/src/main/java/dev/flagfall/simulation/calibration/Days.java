package dev.flagfall.simulation.calibration;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The records that make a typical day: which days count, how much of each hour they cover, and which trips are kept out of the fit. */
final class Days {
    static final int HOURS = 24;
    static final long HOUR = 3600;
    static final long DAY = HOURS * HOUR;
    static final double HELD_OUT = 0.2;

    /** A day with less than this share of the busiest day's trips holds stray dates. */
    private static final double STRAY = 0.1;

    /** A day's records begin late or break off early if the silence lasts this long, and this many of their mean gaps. */
    private static final long SILENCE = 15 * 60;

    private static final int GAPS = 30;

    private final TripTable trips;
    private final List<Period> periods;
    private final long[] seconds = new long[HOURS];
    private final int[] counts = new int[HOURS];

    private Days(TripTable trips, List<Period> periods) {
        this.trips = trips;
        this.periods = periods;
        for (Period period : periods) {
            for (long from = period.start(); from < period.end(); ) {
                long to = Math.min(period.end(), (Math.floorDiv(from, HOUR) + 1) * HOUR);
                seconds[hourOf(from)] += to - from;
                counts[hourOf(from)] += new Period(from, to).count(trips);
                from = to;
            }
        }
    }

    static Days within(TripTable trips, Period period) {
        return new Days(trips, List.of(period));
    }

    /** All days but those of stray dates. The days of that stretch always count. */
    static Days around(TripTable trips, Period stretch) {
        List<Period> days = new ArrayList<>();
        for (int trip = 0; trip < trips.size(); ) {
            long midnight = Math.floorDiv(trips.pickup(trip), DAY) * DAY;
            days.add(new Period(midnight, midnight + DAY));
            trip = trips.firstFrom(midnight + DAY);
        }
        int most = days.stream()
                .map(day -> day.count(trips))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Days(
                trips,
                days.stream()
                        .filter(day -> day.count(trips) >= STRAY * most
                                || (day.start() < stretch.end() && day.end() > stretch.start()))
                        .map(day -> recorded(trips, day))
                        .toList());
    }

    private static Period recorded(TripTable trips, Period day) {
        int count = day.count(trips);
        Period busy = Period.of(trips, trips.firstFrom(day.start()), count);
        long silence = Math.max(SILENCE, GAPS * busy.seconds() / count);
        return new Period(
                busy.start() - day.start() > silence ? busy.start() : day.start(),
                day.end() - busy.end() > silence ? busy.end() : day.end());
    }

    static int hourOf(long second) {
        return (int) (Math.floorMod(second, DAY) / HOUR);
    }

    /** A trip's own number from 0 to 1, which is unrelated to anything in its record. */
    static double lot(int trip) {
        return new RandomStream(RandomStream.derive(0, trip)).uniform();
    }

    static boolean isHeldOut(int trip) {
        return lot(trip) < HELD_OUT;
    }

    TripTable table() {
        return trips;
    }

    List<Period> periods() {
        return periods;
    }

    IntStream trips() {
        return periods.stream()
                .flatMapToInt(
                        period -> IntStream.range(trips.firstFrom(period.start()), trips.firstFrom(period.end())));
    }

    int count(int hour) {
        return counts[hour];
    }

    boolean covers(int hour) {
        return seconds[hour] > 0;
    }

    /** On how many days that hour is recorded, with parts of it as fractions. */
    double times(int hour) {
        return (double) seconds[hour] / HOUR;
    }

    /** How many days of that much demand it takes to come to every trip that is kept out of the fit. */
    int daysToHoldOut(double scale) {
        double most = Hours.all().mapToDouble(this::times).max().orElseThrow();
        return (int) Math.ceil(HELD_OUT * most / scale);
    }

    double peakPerMinute() {
        return Hours.all().mapToDouble(this::perMinute).max().orElseThrow();
    }

    double perMinute(int hour) {
        return covers(hour) ? 60.0 * counts[hour] / seconds[hour] : 0;
    }
}
