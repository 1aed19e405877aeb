package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The books of the last few slices of time. A passenger counts in the slice of their outcome. */
public final class RollingBooks implements Event.Listener {
    private record Slice(PassengerLedger passengers, TrafficLedger traffic, Takings before) {}

    private final Scenario scenario;
    private final List<String> zones;
    private final int slices;
    private final Deque<Slice> closed = new ArrayDeque<>();
    private Slice open;

    public RollingBooks(Scenario scenario, List<String> zones, int slices) {
        this.scenario = scenario;
        this.slices = slices;
        this.zones = TrafficLedger.congested(scenario, zones);
        open = after(new DriverLedger(scenario).upTo(0));
    }

    private Slice after(Takings before) {
        return new Slice(new PassengerLedger(scenario, false), new TrafficLedger(zones), before);
    }

    @Override
    public void on(long time, Event event) {
        if (event instanceof Flowed flowed) {
            open.traffic().add(flowed);
        } else {
            open.passengers().on(event);
        }
    }

    /** Ends a slice, given the takings since the run began. */
    public void cut(Takings soFar) {
        closed.add(open);
        if (closed.size() > slices) {
            closed.remove();
        }
        open = after(soFar);
    }

    /** Of the last slices and the one under way, given the takings since the run began. */
    public Books books(Takings soFar) {
        Slice all = after((closed.isEmpty() ? open : closed.element()).before());
        Stream.concat(closed.stream(), Stream.of(open)).forEach(slice -> {
            all.passengers().add(slice.passengers());
            all.traffic().add(slice.traffic());
        });
        return new Books(all.passengers(), soFar.since(all.before()), all.traffic());
    }
}
