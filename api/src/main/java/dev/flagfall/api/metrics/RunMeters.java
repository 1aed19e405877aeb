package dev.flagfall.api.metrics;

import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.kpi.Reading;

/** The meters of one run. It hears the run's events for the wait histograms. */
public final class RunMeters implements Event.Listener, AutoCloseable {
    @Override
    public void on(long time, Event event) {}

    /** After each step, with the wall time that it took and the run's messages so far. */
    public void stepped(long nanos, long messages) {}

    /**
     * With each update that the run publishes.
     *
     * @param status as the API spells it
     * @param lagSeconds how far it is behind its pace, in wall time
     */
    public void show(Reading reading, String status, double lagSeconds) {}

    /** Removes them. */
    @Override
    public void close() {}
}
