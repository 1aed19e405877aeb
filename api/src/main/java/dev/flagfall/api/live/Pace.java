package dev.flagfall.api.live;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Ties simulated milliseconds to wall nanoseconds, from one moment on. Steps are due by that moment and not by the step
 * before, so a run catches up after a delay and never drifts.
 */
final class Pace {
    private static final long SAMPLE_NANOS = Duration.ofSeconds(2).toNanos();

    private record Moment(long time, long nanos) {}

    private final Speed speed;
    private final Moment start;
    private Moment sampled;
    private @Nullable Double actual;

    Pace(Speed speed, long time, long nanos) {
        this.speed = speed;
        start = new Moment(time, nanos);
        sampled = start;
    }

    /** Negative once that time is overdue. */
    long nanosUntil(long time, long nanos) {
        return (long) ((time - start.time) * 1e6 / speed.factor()) - (nanos - start.nanos);
    }

    /** How long the step that ends at that time is overdue. A flat-out run has no pace to fall behind. */
    double lagSeconds(long time, long nanos) {
        return speed.isMax() ? 0 : Math.max(0, -nanosUntil(time, nanos) / 1e9);
    }

    void reached(long time, long nanos) {
        if (nanos - sampled.nanos >= SAMPLE_NANOS) {
            actual = (time - sampled.time) * 1e6 / (nanos - sampled.nanos);
            sampled = new Moment(time, nanos);
        }
    }

    /** Null until a sample is complete. */
    @Nullable
    Double actual() {
        return actual;
    }
}
