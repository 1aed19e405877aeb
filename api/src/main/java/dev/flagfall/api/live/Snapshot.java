package dev.flagfall.api.live;

import dev.flagfall.config.scenario.Levers;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.kpi.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A run at one moment.
 *
 * @param scenario its starting values, with every change
 * @param current its levers as they stand
 * @param replay what gives the whole-run KPIs of the reading in a batch
 */
record Snapshot(
        Status status,
        @Nullable String error,
        Speed speed,
        @Nullable Double actualSpeed,
        double lagSeconds,
        Reading reading,
        Scenario scenario,
        Scenario current,
        Scenario replay) {

    /** In the form of a batch's estimates. One run gives no interval. */
    private record Figure(@Nullable Double mean, @Nullable Double ci95, String unit) {}

    private record Changed(Number time, Map<String, String> set) {}

    /** Before there is a market to read. */
    static Snapshot blank(Scenario scenario, Speed speed) {
        Reading nothing = new Reading(0, List.of(), List.of(), 0, List.of());
        return new Snapshot(Status.RECOVERING, null, speed, null, 0, nothing, scenario, scenario, scenario);
    }

    Snapshot failed(String why) {
        return new Snapshot(Status.FAILED, why, speed, null, 0, reading, scenario, current, replay);
    }

    /** The fields of every update. */
    Map<String, @Nullable Object> figures() {
        Run run = scenario.run();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("description", scenario.description());
        json.put("status", status);
        json.put("error", error);
        json.put("speed", speed);
        json.put("actualSpeed", actualSpeed);
        json.put("lagSeconds", lagSeconds);
        json.put("time", seconds(reading.time()));
        json.put(
                "duration",
                run.endless() ? null : seconds(run.warmUp().plus(run.duration()).toMillis()));
        json.put("warmUp", seconds(run.warmUp().toMillis()));
        json.put("rollingWindow", seconds(run.rollingWindow().toMillis()));
        json.put("step", seconds(run.step().toMillis()));
        json.put("startTime", seconds(run.startTime().toMillis()));
        json.put("currency", scenario.currency());
        json.put("fleets", scenario.fleets().keySet());
        json.put("seed", run.seed());
        json.put("kpis", byName(reading.whole(), kpi -> new Figure(kpi.value(), null, kpi.unit())));
        json.put("rolling", byName(reading.rolling(), kpi -> new Figure(kpi.value(), null, kpi.unit())));
        json.put("rollingSeconds", seconds(reading.rollingMillis()));
        json.put("counts", byName(reading.counts(), kpi -> plain(Objects.requireNonNullElse(kpi.value(), 0.0))));
        return json;
    }

    /** The fields that change too seldom for every update to repeat them. */
    Map<String, Object> policy() {
        List<Changed> changes = scenario.changes().stream()
                .map(change -> new Changed(seconds(change.at().toMillis()), change.texts()))
                .toList();
        return new TreeMap<>(Map.of("levers", Levers.of(current), "changes", changes));
    }

    boolean hasPolicyOf(Snapshot other) {
        return current.equals(other.current) && scenario.equals(other.scenario);
    }

    private static Map<String, Object> byName(List<Kpi> kpis, Function<Kpi, Object> form) {
        Map<String, Object> named = new LinkedHashMap<>();
        kpis.forEach(kpi -> named.put(kpi.name(), form.apply(kpi)));
        return named;
    }

    static Number seconds(long millis) {
        return plain(millis / 1000.0);
    }

    /** A whole number is written without a decimal point. */
    static Number plain(double value) {
        if (value == (double) (long) value) {
            return (long) value;
        }
        return value;
    }
}
