package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.kpi.MapFrame;
import dev.flagfall.simulation.kpi.Reading;
import java.util.Map;

/**
 * One replication that is taken a step at a time, and can be read and steered between steps. Reading it and changing
 * its host never change its course. One thread at a time may call it, and a call waits for the agents.
 */
public final class LiveMarket implements AutoCloseable {
    /** Starts at time 0. Given the seed of a batch's first replication, it is that replication. */
    public LiveMarket(Scenario scenario, Place place, long seed, Engine engine, Event.Listener listener) {}

    /** Milliseconds since the run began. */
    public long now() {
        throw new UnsupportedOperationException();
    }

    /** Never true of an endless run. */
    public boolean isOver() {
        throw new UnsupportedOperationException();
    }

    /** Runs one step. The last step of a finite run also follows its passengers to their ends. */
    public void step() {
        throw new UnsupportedOperationException();
    }

    public void handTo(Engine engine) {
        throw new UnsupportedOperationException();
    }

    /** The change that these keys and values would make now. Throws an {@code InputException} that names each bad key. */
    public Change check(Map<String, String> set) {
        throw new UnsupportedOperationException();
    }

    /** Takes a change that {@link #check} gave since the last step. */
    public void apply(Change change) {
        throw new UnsupportedOperationException();
    }

    /** The starting values, with every change that was scheduled or has been applied. */
    public Scenario scenario() {
        throw new UnsupportedOperationException();
    }

    /** The scenario with its levers as they stand. */
    public Scenario current() {
        throw new UnsupportedOperationException();
    }

    /** A scenario whose one replication gives the whole-run KPIs as they stand. */
    public Scenario replay() {
        throw new UnsupportedOperationException();
    }

    /** It takes a millisecond or so, which is more than a step. */
    public Reading read() {
        throw new UnsupportedOperationException();
    }

    public MapFrame map() {
        throw new UnsupportedOperationException();
    }

    /** How many messages the agents have been sent. */
    public long messages() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
