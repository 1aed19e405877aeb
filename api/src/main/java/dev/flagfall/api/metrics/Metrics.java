package dev.flagfall.api.metrics;

import dev.flagfall.optimizer.replication.Load;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The meters of one server. Safe to share between threads. */
public final class Metrics implements AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collector = new JvmGcMetrics();

    /** The registry holds it only weakly. */
    private final Supplier<Load> load;

    /** @param streams how many event streams are open */
    public Metrics(IntSupplier streams, Supplier<Load> load) {
        // These two break Prometheus's rules for names.
        registry.config()
                .meterFilter(MeterFilter.deny(
                        meter -> meter.getName().matches("system\\.cpu\\.count|process\\.cpu\\.time")));
        List.of(new JvmMemoryMetrics(), collector, new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        Gauge.builder("flagfall.streams", streams::getAsInt)
                .description("Open event streams.")
                .register(registry);
        List.of("finished", "failed", "stopped").forEach(this::replications);
        this.load = load;
        gauge(
                "flagfall.workers",
                "Threads that run the replications of studies.",
                Load::localWorkers,
                "where",
                "local");
        gauge(
                "flagfall.workers",
                "Threads that run the replications of studies.",
                Load::remoteWorkers,
                "where",
                "remote");
        gauge("flagfall.queued.tasks", "Replications of studies that wait for a worker.", Load::queued);
        counter(
                "flagfall.tasks",
                "Replications of studies that have finished.",
                Load::finishedLocally,
                "where",
                "local");
        counter(
                "flagfall.tasks",
                "Replications of studies that have finished.",
                Load::finishedRemotely,
                "where",
                "remote");
        counter("flagfall.task.retries", "Replications that were taken back from a remote worker.", Load::retries);
    }

    private void gauge(String name, String help, ToDoubleFunction<Load> figure, String... tags) {
        Gauge.builder(name, () -> figure.applyAsDouble(load.get()))
                .description(help)
                .tags(tags)
                .register(registry);
    }

    private void counter(String name, String help, ToDoubleFunction<Load> figure, String... tags) {
        FunctionCounter.builder(name, load, source -> figure.applyAsDouble(source.get()))
                .description(help)
                .tags(tags)
                .register(registry);
    }

    private Counter replications(String outcome) {
        return Counter.builder("flagfall.replications")
                .description("Replications that have ended. A live run is one.")
                .tag("outcome", outcome)
                .register(registry);
    }

    /** In the text format 0.0.4. */
    public String scrape() {
        return registry.scrape();
    }

    /** Registers a run's meters, until they are closed. */
    public RunMeters open(String id, String name, String currency) {
        return new RunMeters(
                registry, id, name, currency, outcome -> replications(outcome).increment());
    }

    @Override
    public void close() {
        collector.close();
        registry.close();
    }
}
