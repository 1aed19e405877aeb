package dev.flagfall.simulation.kpi;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication.Row;
import dev.flagfall.simulation.Replication.Trend;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.MarketEvent.Began;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The market interval by interval, from the start of the warm-up. It tells what happened, under either accounting. */
public final class TimeSeries {
    private static final double OCCUPANCY_SLACK = 0.02;
    private static final double WAIT_SLACK_SHARE = 0.1;
    private static final double WAIT_SLACK_MINUTES = 0.25;

    /** Flows within the interval, and stocks at its end. */
    private static final class Interval {
        double requests;
        double served;
        double abandoned;
        double waitMinutes;
        double vehicleMillis;
        double occupiedMillis;
        double waiting;
        double[] vehicles = new double[Activity.values().length];
        final TrafficLedger traffic;
        final @Nullable PriceSeries prices;

        Interval(List<String> zones, @Nullable PriceSeries prices) {
            this.prices = prices;
            traffic = new TrafficLedger(zones);
        }
    }

    private final Timeline timeline;
    private final List<Interval> intervals = new ArrayList<>();
    private final List<String> zones;
    private Interval current;
    private long currentEnd;
    private long now;

    TimeSeries(Timeline timeline, @Nullable PriceSeries prices, List<String> zones) {
        this.zones = zones;
        current = new Interval(zones, prices);
        this.timeline = timeline;
        intervals.add(current);
        currentEnd = timeline.endOf(0);
    }

    private void advanceTo(long time) {
        while (time > currentEnd) {
            passTimeTo(currentEnd);
            Interval next = new Interval(zones, current.prices == null ? null : current.prices.next());
            next.waiting = current.waiting;
            next.vehicles = current.vehicles.clone();
            current = next;
            currentEnd = timeline.endOf(intervals.size());
            intervals.add(next);
        }
        if (time > now) {
            passTimeTo(time);
        }
    }

    private void passTimeTo(long time) {
        current.vehicleMillis += (time - now) * Arrays.stream(current.vehicles).sum();
        current.occupiedMillis += (time - now) * current.vehicles[Activity.OCCUPIED.ordinal()];
        now = time;
    }

    void on(long time, Event event) {
        if (time > timeline.end()) {
            return;
        }
        advanceTo(time);
        if (current.prices != null) {
            current.prices.on(event, time == currentEnd);
        }
        if (event instanceof Began began) {
            if (began.activity() != null) {
                current.vehicles[began.activity().ordinal()]++;
            }
            if (began.was() != null) {
                current.vehicles[began.was().ordinal()]--;
            }
        } else if (event instanceof Requested) {
            current.requests++;
            current.waiting++;
        } else if (event instanceof Boarded boarded) {
            current.served++;
            current.waiting--;
            current.waitMinutes += (boarded.at() - boarded.trip().requestTime()) / 60_000.0;
        } else if (event instanceof GaveUp) {
            current.abandoned++;
            current.waiting--;
        } else if (event instanceof Flowed flowed) {
            current.traffic.add(flowed);
        }
    }

    public List<Row> rows() {
        advanceTo(timeline.end());
        List<Row> rows = new ArrayList<>();
        for (Interval interval : intervals) {
            List<Kpi> values = new ArrayList<>(List.of(
                    Kpi.of("requests", Kpi.COUNT, interval.requests),
                    Kpi.of("served", Kpi.COUNT, interval.served),
                    Kpi.of("abandoned", Kpi.COUNT, interval.abandoned),
                    Kpi.of("waiting", Kpi.COUNT, interval.waiting),
                    Kpi.of("vacant", Kpi.COUNT, interval.vehicles[Activity.VACANT.ordinal()]),
                    Kpi.of("pickingUp", Kpi.COUNT, interval.vehicles[Activity.PICKING_UP.ordinal()]),
                    Kpi.of("occupied", Kpi.COUNT, interval.vehicles[Activity.OCCUPIED.ordinal()]),
                    Kpi.of("waitTime", Kpi.MINUTES, interval.waitMinutes / interval.served),
                    Kpi.of("occupancy", Kpi.SHARE, interval.occupiedMillis / interval.vehicleMillis)));
            if (interval.prices != null) {
                values.addAll(interval.prices.kpis());
            }
            values.addAll(interval.traffic.kpis());
            rows.add(new Row(timeline.endOf(rows.size()) / 1000.0, values));
        }
        return rows;
    }

    /** The share of vehicle time with a passenger aboard, and the wait, in each half of the window. */
    public List<Trend> trends() {
        advanceTo(timeline.end());
        List<Interval> window = intervals.subList(timeline.warmUpIntervals(), intervals.size());
        List<Interval> first = window.subList(0, window.size() / 2);
        List<Interval> second = window.subList(window.size() / 2, window.size());
        Kpi laterWait = waitTime(second);
        double waitSlack = laterWait.value() == null ? 0 : WAIT_SLACK_SHARE * laterWait.value();
        return List.of(
                new Trend(occupancy(first), occupancy(second), OCCUPANCY_SLACK),
                new Trend(waitTime(first), laterWait, Math.max(WAIT_SLACK_MINUTES, waitSlack)));
    }

    private static Kpi occupancy(List<Interval> part) {
        return Kpi.of(
                "occupancy", Kpi.SHARE, sum(part, each -> each.occupiedMillis) / sum(part, each -> each.vehicleMillis));
    }

    private static Kpi waitTime(List<Interval> part) {
        return Kpi.of("waitTime", Kpi.MINUTES, sum(part, each -> each.waitMinutes) / sum(part, each -> each.served));
    }

    private static double sum(List<Interval> part, ToDoubleFunction<Interval> figure) {
        return part.stream().mapToDouble(figure).sum();
    }
}
