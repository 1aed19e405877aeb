package dev.flagfall.api.live;

import dev.flagfall.api.report.Json;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.kpi.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;

/** A whole run in evenly spaced points. When they grow too many, every other one goes. Safe to share between threads. */
final class History {
    static final int MAX_POINTS = 1000;

    /** Undefined figures are NaN. */
    @SuppressWarnings("ArrayRecordComponent") // A list of boxed figures would take five times the memory.
    private record Point(long time, long rollingMillis, double[] rolling, double[] counts) {}

    private record Columns(
            List<Number> time,
            List<Number> rollingSeconds,
            Map<String, List<@Nullable Number>> rolling,
            Map<String, List<@Nullable Number>> counts) {}

    private final List<Point> points = new ArrayList<>();
    private List<Kpi> rolling = List.of();
    private List<Kpi> counts = List.of();
    private long interval;
    private @Nullable ByteString json;

    /** @param reached a time that the run is known to reach, which spares it the points that would go by then */
    History(long step, long reached) {
        interval = step;
        widenFor(reached);
    }

    synchronized boolean wants(long time) {
        widenFor(time);
        return time % interval == 0;
    }

    synchronized void add(Reading reading) {
        json = null;
        rolling = reading.rolling();
        counts = reading.counts();
        points.add(new Point(reading.time(), reading.rollingMillis(), values(rolling), values(counts)));
    }

    private void widenFor(long time) {
        while (time / interval > MAX_POINTS) {
            json = null;
            interval *= 2;
            points.removeIf(point -> point.time % interval != 0);
        }
    }

    private static double[] values(List<Kpi> kpis) {
        return kpis.stream()
                .mapToDouble(kpi -> Objects.requireNonNullElse(kpi.value(), Double.NaN))
                .toArray();
    }

    /** Those who ask between two points share the bytes. */
    synchronized ByteString json() {
        if (json == null) {
            json = ByteString.fromArrayUnsafe(Json.compact(columns()));
        }
        return json;
    }

    private Columns columns() {
        return new Columns(
                points.stream().map(point -> Snapshot.seconds(point.time)).toList(),
                points.stream()
                        .map(point -> Snapshot.seconds(point.rollingMillis))
                        .toList(),
                columns(rolling, Point::rolling),
                columns(counts, Point::counts));
    }

    private Map<String, List<@Nullable Number>> columns(List<Kpi> kpis, Function<Point, double[]> values) {
        Map<String, List<@Nullable Number>> columns = new LinkedHashMap<>();
        for (int index = 0; index < kpis.size(); index++) {
            List<@Nullable Number> column = new ArrayList<>();
            for (Point point : points) {
                double value = values.apply(point)[index];
                column.add(Double.isNaN(value) ? null : Snapshot.plain(value));
            }
            columns.put(kpis.get(index).name(), column);
        }
        return columns;
    }
}
