package dev.flagfall.config.formats.trips;

import dev.flagfall.config.city.TripTable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Recognizes rides during which the clocks changed. Records name no time zone, so a change in any zone counts. */
final class ClockChanges {
    private static final int HOUR = 3600;

    /** The wall clock jumps from {@code before} to {@code after}. */
    private record Jump(long before, long after) {
        boolean explains(long pickup, long dropoff) {
            if (after < before) {
                return after <= dropoff && dropoff < pickup && pickup < before;
            }
            return pickup < before && dropoff >= after;
        }
    }

    private final Map<Integer, Set<Jump>> jumpsByYear = new HashMap<>();

    /** Whether a change accounts for a drop-off before its pickup, or for an hour of a long ride. */
    boolean distort(long pickup, long dropoff) {
        long seconds = dropoff - pickup;
        boolean suspect = (seconds < 0 && seconds > -HOUR) || (seconds > HOUR && seconds <= 2 * HOUR);
        int hour = Math.floorMod(pickup, Times.DAY) / HOUR;
        // Clocks change at night, and loading every zone's rules takes a while.
        if (!suspect || (hour > 3 && hour < 22)) {
            return false;
        }
        Set<Jump> jumps = jumpsByYear.computeIfAbsent(TripTable.timeOf(pickup).getYear(), ClockChanges::jumpsIn);
        return jumps.stream().anyMatch(jump -> jump.explains(pickup, dropoff));
    }

    private static Set<Jump> jumpsIn(int year) {
        Set<Jump> jumps = new HashSet<>();
        Instant newYear = LocalDate.of(year, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
        for (String zone : ZoneId.getAvailableZoneIds()) {
            ZoneRules rules = ZoneId.of(zone).getRules();
            ZoneOffsetTransition change = rules.nextTransition(newYear);
            while (change != null && change.getDateTimeBefore().getYear() <= year) {
                jumps.add(new Jump(
                        TripTable.secondOf(change.getDateTimeBefore()), TripTable.secondOf(change.getDateTimeAfter())));
                change = rules.nextTransition(change.getInstant());
            }
        }
        return jumps;
    }
}
