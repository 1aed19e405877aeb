package dev.flagfall.config.formats.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The dates on which one service runs: its weeks from calendar.txt, and its exceptions from calendar_dates.txt. */
final class ServiceDays {
    private record Weeks(LocalDate start, LocalDate end, Set<DayOfWeek> days) {
        boolean has(LocalDate date) {
            return !date.isBefore(start) && !date.isAfter(end) && days.contains(date.getDayOfWeek());
        }
    }

    private final List<Weeks> weeks = new ArrayList<>();
    private final Map<LocalDate, Boolean> exceptions = new TreeMap<>();

    static void readWeeks(FeedTable file, Function<String, ServiceDays> services) {
        int id = file.required("service_id");
        int start = file.required("start_date");
        int end = file.required("end_date");
        int[] weekdays = Stream.of(DayOfWeek.values())
                .mapToInt(day -> file.required(day.name().toLowerCase(Locale.ROOT)))
                .toArray();
        while (file.next()) {
            Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
            days.removeIf(day -> !isSet(file, weekdays[day.getValue() - 1]));
            Weeks row = new Weeks(file.date(start), file.date(end), days);
            List<Weeks> known = services.apply(file.id(id)).weeks;
            if (row.end.isBefore(row.start)) {
                file.drop("ends before it starts");
            } else if (!known.isEmpty() && known.get(0).equals(row)) {
                file.drop("row repeated");
            } else if (!days.isEmpty()) {
                known.add(row);
            }
        }
    }

    private static boolean isSet(FeedTable file, int column) {
        return switch (file.table.text(column).toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> file.whole(column, FeedTable.BLANK, 1) == 1;
        };
    }

    static void readExceptions(FeedTable file, Function<String, ServiceDays> services) {
        int id = file.required("service_id");
        int date = file.required("date");
        int type = file.required("exception_type");
        while (file.next()) {
            double kind = file.table.number(type);
            if (kind != 1 && kind != 2) {
                throw file.expected("1 for a date added or 2 for one removed", type);
            }
            services.apply(file.id(id)).exceptions.put(file.date(date), kind == 1);
        }
    }

    boolean runsOn(LocalDate date) {
        return exceptions.getOrDefault(date, weeks.stream().anyMatch(span -> span.has(date)));
    }

    /** The nearest date on which it runs, from that one on in steps of 1 or -1 days. */
    Optional<LocalDate> next(LocalDate from, int step) {
        Comparator<LocalDate> order = step > 0 ? Comparator.naturalOrder() : Comparator.reverseOrder();
        Stream<LocalDate> regular = weeks.stream().flatMap(span -> {
            LocalDate edge = step > 0 ? span.start : span.end;
            return Stream.iterate(
                    order.compare(from, edge) > 0 ? from : edge,
                    date -> !date.isBefore(span.start) && !date.isAfter(span.end),
                    date -> date.plusDays(step))
                    .filter(date -> exceptions.getOrDefault(date, span.has(date)))
                    .findFirst()
                    .stream();
        });
        Stream<LocalDate> added =
                exceptions.keySet().stream().filter(date -> order.compare(date, from) >= 0 && runsOn(date));
        return Stream.concat(regular, added).min(order);
    }
}
