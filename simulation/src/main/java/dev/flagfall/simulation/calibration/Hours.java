package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Days.HOURS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works on values by hour of the day. */
final class Hours {
    private Hours() {}

    static IntStream all() {
        return IntStream.range(0, HOURS);
    }

    /** The known hour that is nearest on the clock face, and the earlier of two. With none known, the hour itself. */
    static int nearest(int hour, IntPredicate known) {
        return IntStream.rangeClosed(0, HOURS / 2)
                .flatMap(away -> IntStream.of(hour + HOURS - away, hour + away))
                .map(other -> other % HOURS)
                .filter(known)
                .findFirst()
                .orElse(hour);
    }

    /** As the value of a key that takes a list. */
    static String list(IntToDoubleFunction value, String unit) {
        return all().mapToObj(hour -> Calibration.rounded(value.applyAsDouble(hour)) + unit)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Such as {@code 0:00 to 2:00 and 7:00 to 9:00}. */
    static String spans(IntPredicate among) {
        List<String> spans = new ArrayList<>();
        all().filter(hour -> among.test(hour) && (hour == 0 || !among.test(hour - 1)))
                .forEach(first -> {
                    int end = IntStream.range(first, HOURS)
                            .filter(among.negate())
                            .findFirst()
                            .orElse(HOURS);
                    spans.add(first + ":00 to " + end + ":00");
                });
        return String.join(" and ", spans);
    }
}
