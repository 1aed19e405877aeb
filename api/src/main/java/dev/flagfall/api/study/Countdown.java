package dev.flagfall.api.study;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Estimates the time left from the pace so far. Safe to share between threads. */
public final class Countdown {
    private final long began = System.nanoTime();
    private final int before;
    private final int steps;
    private final AtomicInteger since = new AtomicInteger();

    /** That many steps were done before it began. */
    public Countdown(int before, int steps) {
        this.before = before;
        this.steps = steps;
    }

    /** Returns how many are done. */
    public int step() {
        return before + since.incrementAndGet();
    }

    /** In whole seconds, rounded up. Unknown before the first step. */
    public Optional<Duration> left() {
        int taken = since.get();
        return taken == 0
                ? Optional.empty()
                : Optional.of(Duration.ofSeconds(
                        (long) Math.ceil((System.nanoTime() - began) / 1e9 / taken * (steps - before - taken))));
    }
}
