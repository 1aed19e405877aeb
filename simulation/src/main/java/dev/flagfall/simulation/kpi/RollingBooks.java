package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Event;
import java.util.ArrayDeque;
import java.util.Deque;

/** The books of the last few slices of time. A passenger counts in the slice of their outcome. */
public final class RollingBooks implements Event.Listener {
    private record Slice(PassengerLedger passengers, Takings before) {}

    private final Scenario scenario;
    private final int slices;
    private final Deque<Slice> closed = new ArrayDeque<>();
    private Slice open;

    public RollingBooks(Scenario scenario, int slices) {
        this.scenario = scenario;
        this.slices = slices;
        open = new Slice(new PassengerLedger(scenario, false), new DriverLedger(scenario).upTo(0));
    }

    @Override
    public void on(long time, Event event) {
        open.passengers().on(event);
    }

    /** Ends a slice, given the takings since the run began. */
    public void cut(Takings soFar) {
        closed.add(open);
        if (closed.size() > slices) {
            closed.remove();
        }
        open = new Slice(new PassengerLedger(scenario, false), soFar);
    }

    /** Of the last slices and the one under way, given the takings since the run began. */
    public Books books(Takings soFar) {
        PassengerLedger passengers = new PassengerLedger(scenario, false);
        closed.forEach(slice -> passengers.add(slice.passengers()));
        passengers.add(open.passengers());
        Slice first = closed.isEmpty() ? open : closed.element();
        return new Books(passengers, soFar.since(first.before()));
    }
}
