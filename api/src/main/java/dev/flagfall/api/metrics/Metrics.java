package dev.flagfall.api.metrics;

import java.util.function.IntSupplier;

/** The meters of one server. Safe to share between threads. */
public final class Metrics implements AutoCloseable {
    /** @param streams how many event streams are open */
    public Metrics(IntSupplier streams) {}

    /** In the text format 0.0.4. */
    public String scrape() {
        return "";
    }

    /** Registers a run's meters, until they are closed. */
    public RunMeters open(String id, String name, String currency) {
        return new RunMeters();
    }

    @Override
    public void close() {}
}
