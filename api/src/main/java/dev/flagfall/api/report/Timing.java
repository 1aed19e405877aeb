package dev.flagfall.api.report;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a command has cost since the JVM started.
 *
 * @param cpuSeconds null where the system does not tell
 */
public record Timing(double wallSeconds, @Nullable Double cpuSeconds, long simulations) {
    public static Timing soFar(long simulations) {
        Double cpu = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toMillis)
                .map(millis -> millis / 1000.0)
                .orElse(null);
        return new Timing(ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0, cpu, simulations);
    }
}
