package dev.flagfall.config.formats.gtfs;

import static dev.flagfall.config.formats.gtfs.FeedTable.BLANK;
import static dev.flagfall.config.formats.gtfs.FeedTable.DAY;

import dev.flagfall.config.formats.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A trip of a feed: one run of a vehicle, or with frequencies the pattern of many. */
final class FeedTrip {
    /**
     * A row of stop_times.txt. Its times are seconds, or {@link FeedTable#BLANK} until the trip is complete.
     *
     * @param along the feed's own distance along the trip, or NaN
     */
    record Halt(int sequence, int station, int arrival, int departure, float along, boolean takesOn, boolean setsDown) {
        Halt at(int newArrival, int newDeparture) {
            return new Halt(sequence, station, newArrival, newDeparture, along, takesOn, setsDown);
        }
    }

    /** From {@code start} until {@code end}, a vehicle leaves the first stop every {@code headway} seconds. */
    record Frequency(int start, int end, int headway) {}

    final String route;
    final ServiceDays days;
    final List<Halt> halts = new ArrayList<>();
    final Set<Frequency> frequencies = new LinkedHashSet<>(0);

    /** Of its first row in stop_times.txt. */
    int line;

    FeedTrip(String route, ServiceDays days) {
        this.route = route;
        this.days = days;
    }

    /** Puts its halts in order and gives each its times. False if it cannot be used, for a cause that is tallied. */
    boolean complete(Stations stations, Tally tally) {
        halts.sort(Comparator.comparingInt(Halt::sequence));
        for (int i = halts.size() - 1; i > 0; i--) {
            if (halts.get(i).equals(halts.get(i - 1))) {
                halts.remove(i);
                tally.drop("stop_times.txt: row repeated", line);
            } else if (halts.get(i).sequence == halts.get(i - 1).sequence) {
                return drop("two rows of one stop_sequence", tally);
            }
        }
        if (halts.size() < 2) {
            return drop("fewer than two stops", tally);
        } else if (halts.get(0).departure == BLANK || halts.get(halts.size() - 1).arrival == BLANK) {
            return drop("no time at its first or last stop", tally);
        }
        int timed = 0;
        for (int i = 1; i < halts.size(); i++) {
            Halt halt = halts.get(i);
            if (halt.arrival != BLANK) {
                int left = halts.get(timed).departure;
                int arrival = pastMidnight(halt.arrival, left);
                int departure = pastMidnight(halt.departure, arrival);
                if (arrival < left || departure < arrival) {
                    return drop("times that go backward", tally);
                } else if (departure != halt.departure) {
                    tally.note("stop_times.txt: time that starts again at midnight, read as past 24:00", line);
                    halts.set(i, halt.at(arrival, departure));
                }
                if (i > timed + 1) {
                    tally.note("stop_times.txt: blank time, filled in by distance", line, i - timed - 1);
                    interpolate(timed, i, stations);
                }
                timed = i;
            }
        }
        return true;
    }

    private boolean drop(String cause, Tally tally) {
        tally.drop("stop_times.txt: trip with " + cause, line);
        return false;
    }

    private static int pastMidnight(int time, int earlier) {
        return earlier - time > DAY / 2 ? time + DAY : time;
    }

    private void interpolate(int from, int to, Stations stations) {
        boolean stated = halts.get(to).along > halts.get(from).along;
        for (int i = from; i < to; i++) {
            stated &= halts.get(i + 1).along >= halts.get(i).along;
        }
        double[] covered = new double[to - from + 1];
        for (int i = from; i < to; i++) {
            Halt here = halts.get(i);
            Halt next = halts.get(i + 1);
            double hop = stated ? next.along - here.along : Math.max(1, stations.metres(here.station, next.station));
            covered[i - from + 1] = covered[i - from] + hop;
        }
        int start = halts.get(from).departure;
        int span = halts.get(to).arrival - start;
        for (int i = from + 1; i < to; i++) {
            int time = start + (int) Math.round(span * covered[i - from] / covered[to - from]);
            halts.set(i, halts.get(i).at(time, time));
        }
    }

    /** How many vehicles leave that halt from one second of the service day until another. */
    double departures(int halt, long from, long until) {
        int departure = halts.get(halt).departure;
        if (frequencies.isEmpty()) {
            return from <= departure && departure < until ? 1 : 0;
        }
        long lag = (long) departure - halts.get(0).departure;
        double vehicles = 0;
        for (Frequency span : frequencies) {
            long overlap = Math.min(until, span.end + lag) - Math.max(from, span.start + lag);
            vehicles += Math.max(0, overlap) / (double) span.headway;
        }
        return vehicles;
    }

    /** The second of the service day after which it leaves no stop. */
    int lastSecond() {
        int end = halts.get(halts.size() - 1).departure;
        return frequencies.stream()
                .mapToInt(span -> span.end + end - halts.get(0).departure)
                .max()
                .orElse(end);
    }
}
