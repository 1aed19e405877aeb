package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.Tally;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How many trips were kept on each date, which tells the dates that the records cover from stray ones. */
final class RecordedDays {
    /** A longer silence separates two stretches of dates. */
    private static final int GAP_DAYS = 30;

    /** A stretch is stray, and a day is too thin to be folded, with this many times fewer trips than is usual. */
    private static final int RARITY = 20;

    private static final class Day {
        private final String file;
        private final int line;
        private final LongSummaryStatistics pickups = new LongSummaryStatistics();

        Day(String file, int line) {
            this.file = file;
            this.line = line;
        }

        long trips() {
            return pickups.getCount();
        }
    }

    private final NavigableMap<Long, Day> days = new TreeMap<>();
    private @Nullable Day latest;

    static long day(long second) {
        return Math.floorDiv(second, Times.DAY);
    }

    void add(long pickup, String file, int line) {
        if (latest == null || day(latest.pickups.getMin()) != day(pickup)) {
            latest = days.computeIfAbsent(day(pickup), unused -> new Day(file, line));
        }
        latest.pickups.accept(pickup);
    }

    void noteStrays(Tally tally) {
        for (Day day : strays()) {
            tally.enter(day.file);
            tally.note("stray date, over a month from the other trips", day.line, day.trips());
        }
    }

    private List<Day> strays() {
        List<List<Day>> stretches = new ArrayList<>();
        days.forEach((date, day) -> {
            Long before = days.lowerKey(date);
            if (before == null || date - before > GAP_DAYS) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(day);
        });
        long most = stretches.stream().mapToLong(RecordedDays::trips).max().orElse(0);
        return stretches.stream()
                .filter(stretch -> trips(stretch) * RARITY < most || (trips(stretch) == 1 && most > 1))
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(day -> day.line))
                .toList();
    }

    private static long trips(Collection<Day> some) {
        return some.stream().mapToLong(Day::trips).sum();
    }

    long trips() {
        return trips(days.values());
    }

    /** The pickups of each date that is neither stray nor far thinner than that of the middle trip, by date. */
    NavigableMap<Long, LongSummaryStatistics> covered() {
        long usual = 0;
        long remaining = trips() / 2;
        for (long count : days.values().stream().mapToLong(Day::trips).sorted().toArray()) {
            usual = remaining >= 0 ? count : usual;
            remaining -= count;
        }
        Set<Day> strays = Set.copyOf(strays());
        NavigableMap<Long, LongSummaryStatistics> covered = new TreeMap<>();
        for (Map.Entry<Long, Day> entry : days.entrySet()) {
            Day day = entry.getValue();
            if (day.trips() * RARITY >= usual && !strays.contains(day)) {
                covered.put(entry.getKey(), day.pickups);
            }
        }
        return covered.isEmpty()
                ? new TreeMap<>(Map.of(days.firstKey(), days.firstEntry().getValue().pickups))
                : covered;
    }
}
