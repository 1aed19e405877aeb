package dev.flagfall.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** The wall time, and the whole process's CPU time, since it was made. */
final class Stopwatch {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private final long cpuNanos = SYSTEM.getProcessCpuTime();
    private final long wallNanos = System.nanoTime();

    double seconds() {
        return (System.nanoTime() - wallNanos) / 1e9;
    }

    double cpuSeconds() {
        return (SYSTEM.getProcessCpuTime() - cpuNanos) / 1e9;
    }
}
