package dev.flagfall.api.metrics;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.kpi.Reading;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.search.Search;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The meters of one run. It hears the run's events for the counters and the wait histograms. */
public final class RunMeters implements Event.Listener, AutoCloseable {
    private static final List<String> STATUSES = List.of("recovering", "running", "paused", "finished", "failed");
    private static final Duration[] WAIT_BUCKETS = LongStream.of(15, 30, 60, 120, 180, 300, 450, 600, 900, 1800)
            .mapToObj(Duration::ofSeconds)
            .toArray(Duration[]::new);
    private static final Duration[] STEP_BUCKETS = LongStream.of(1, 3, 10, 30, 100, 300, 1000, 3000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Tags run;
    private final Consumer<String> onEnd;
    private final Counter requests;
    private final List<Counter> boarded;
    private final Counter gaveUp;
    private final Counter messages;
    private final Timer answer;
    private final Timer pickup;
    private final Timer wait;
    private final Timer steps;

    private boolean exported;
    private boolean closed;
    private volatile @Nullable Reading reading;
    private volatile String status = "recovering";
    private volatile double lagSeconds;

    RunMeters(MeterRegistry registry, String id, String name, String currency, Consumer<String> onEnd) {
        this.registry = registry;
        this.onEnd = onEnd;
        run = Tags.of("run", id);
        requests = counter("flagfall.requests", "Requests for a ride.", Tags.empty());
        boarded = Arrays.stream(Channel.values())
                .map(channel -> outcomes(channel.label()))
                .toList();
        gaveUp = outcomes("gaveUp");
        messages = counter("flagfall.messages", "Messages sent to agents.", Tags.empty());
        answer = waits("answer");
        pickup = waits("pickup");
        wait = waits("wait");
        steps = timer("flagfall.step.duration", "Wall time of one step.", Tags.empty(), STEP_BUCKETS);
        gauge(
                "flagfall.run.info",
                "The name and currency of a run.",
                Tags.of("name", name, "currency", currency),
                () -> 1);
        gauge("flagfall.lag.seconds", "Wall time by which a run is behind its pace.", Tags.empty(), () -> lagSeconds);
        for (String each : STATUSES) {
            gauge(
                    "flagfall.run.status",
                    "1 for a run's status.",
                    Tags.of("status", each),
                    () -> status.equals(each) ? 1 : 0);
        }
    }

    private Counter outcomes(String outcome) {
        return counter("flagfall.outcomes", "Passengers who boarded or gave up.", Tags.of("outcome", outcome));
    }

    private Timer waits(String stage) {
        return timer(
                "flagfall.wait", "Simulated waits of passengers who boarded.", Tags.of("stage", stage), WAIT_BUCKETS);
    }

    private Counter counter(String name, String help, Tags tags) {
        return Counter.builder(name).description(help).tags(run.and(tags)).register(registry);
    }

    private Timer timer(String name, String help, Tags tags, Duration[] buckets) {
        return Timer.builder(name)
                .description(help)
                .tags(run.and(tags))
                .serviceLevelObjectives(buckets)
                .register(registry);
    }

    private void gauge(String name, String help, Tags tags, DoubleSupplier value) {
        Gauge.builder(name, value::getAsDouble)
                .description(help)
                .tags(run.and(tags))
                .register(registry);
    }

    @Override
    public void on(long time, Event event) {

        if (event instanceof Requested) {
            requests.increment();
        } else if (event instanceof GaveUp) {
            gaveUp.increment();
        } else if (event instanceof Boarded ride) {
            boarded.get(ride.channel().ordinal()).increment();
            wait.record(ride.at() - ride.trip().requestTime(), TimeUnit.MILLISECONDS);
            if (ride.channel() == Channel.APP) {
                answer.record(ride.answeredAt() - ride.trip().requestTime(), TimeUnit.MILLISECONDS);
                pickup.record(ride.at() - ride.answeredAt(), TimeUnit.MILLISECONDS);
            }
        }
    }

    /** After each step, with the wall time that it took and the messages that it sent. */
    public void stepped(long nanos, long sent) {
        steps.record(nanos, TimeUnit.NANOSECONDS);
        messages.increment((double) sent);
    }

    /**
     * With each update that the run publishes.
     *
     * @param newStatus as the API spells it
     * @param lag how many seconds of wall time it is behind its pace
     */
    public synchronized void show(Reading latest, String newStatus, double lag) {
        if (closed) {
            return;
        }
        // A run has no figures until it has a market.
        boolean isFirst = !exported && !latest.counts().isEmpty();
        exported |= isFirst;
        if (!status.equals("recovering") && !isOver() && (newStatus.equals("finished") || newStatus.equals("failed"))) {
            onEnd.accept(newStatus);
        }
        reading = latest;
        status = newStatus;
        lagSeconds = lag;
        if (isFirst) {
            gauge(
                    "flagfall.simulated.time.seconds",
                    "Simulated time since a run began.",
                    Tags.empty(),
                    () -> latest().time() / 1000.0);
            gauge(
                    "flagfall.rolling.window.seconds",
                    "Simulated time that rolling figures cover.",
                    Tags.empty(),
                    () -> latest().rollingMillis() / 1000.0);
            export(Reading::whole, Tags.of("window", "run"));
            export(Reading::rolling, Tags.of("window", "rolling"));
            export(Reading::counts, Tags.empty());
        }
    }

    private boolean isOver() {
        return status.equals("finished") || status.equals("failed");
    }

    private Reading latest() {
        return Objects.requireNonNull(reading);
    }

    private void export(Function<Reading, List<Kpi>> list, Tags tags) {
        List<Kpi> figures = list.apply(latest());
        for (int i = 0; i < figures.size(); i++) {
            int index = i;
            String name = figures.get(i).name();
            KpiGauge.find(name)
                    .ifPresent(kind -> gauge(kind.meter(), kind.help(), tags.and(kind.tags(name)), () -> {
                        Double value = list.apply(latest()).get(index).value();
                        return value == null ? Double.NaN : kind.scale() * value;
                    }));
        }
    }

    /** Removes them. */
    @Override
    public synchronized void close() {
        if (!closed && !isOver()) {
            onEnd.accept("stopped");
        }
        closed = true;
        Search.in(registry).tags(run).meters().forEach(registry::remove);
    }
}
