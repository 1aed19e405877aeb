package dev.flagfall.optimizer.evaluation;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Draws;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Load;
import dev.flagfall.optimizer.replication.ReplicationFailure;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Kpi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures policies, a few more at once than there are workers, so that one's last replication leaves no core idle. */
public final class Evaluator implements AutoCloseable {
    private static final int SPARE = 2;

    private final Replicator replicator;

    /** These threads only wait for the optimizer actor, between the rounds of an equilibrium. */
    private final ThreadPoolExecutor waiters;

    public record Measurement(Outcome outcome, Draws draws) {}

    public Evaluator(Replicator replicator) {
        this.replicator = replicator;
        waiters = new ThreadPoolExecutor(SPARE, SPARE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "evaluation");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Work begins in the order in which it is given. */
    public <T> Future<T> begin(Callable<T> work) {
        resize();
        return waiters.submit(() -> {
            resize();
            return work.call();
        });
    }

    /** Remote workers come and go. */
    private synchronized void resize() {
        Load load = replicator.load();
        int size = load.localWorkers() + load.remoteWorkers() + SPARE;
        waiters.setMaximumPoolSize(Math.max(size, waiters.getMaximumPoolSize()));
        waiters.setCorePoolSize(size);
    }

    /** Maps the items on all cores, and keeps their order. Each thread takes the next item that is left. */
    public <T, R> List<R> each(List<T> items, Function<T, R> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        Callable<Boolean> share = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                results.set(i, work.apply(items.get(i)));
            }
            return true;
        };
        Stream.generate(() -> begin(share)).limit(replicator.threads()).toList().forEach(Replicator::await);
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    /** The outcome of KPIs that a model without chance in it gave on this thread. */
    public Outcome exact(List<Kpi> values, Map<String, Map<String, Double>> sums) {
        replicator.countOne();
        Map<String, Estimate> kpis = new LinkedHashMap<>();
        values.forEach(kpi -> kpis.put(kpi.name(), Estimate.exact(kpi.value(), kpi.unit())));
        sums.forEach((name, weights) -> {
            double sum = 0;
            for (Map.Entry<String, Double> term : weights.entrySet()) {
                Estimate kpi = kpis.get(term.getKey());
                sum += kpi == null || kpi.mean() == null ? Double.NaN : term.getValue() * kpi.mean();
            }
            kpis.put(name, Estimate.exact(Double.isFinite(sum) ? sum : null, unit(weights.keySet(), kpis)));
        });
        return new Outcome(kpis, 1, Map.of(), true, List.of(), null);
    }

    /**
     * Waits for the policy's equilibrium.
     *
     * @param sums weighted sums of KPIs to add, by name
     * @param adjust changes the experiment before it runs
     */
    public Measurement measure(
            Subject subject,
            Map<String, String> policy,
            Map<String, Map<String, Double>> sums,
            UnaryOperator<Experiment> adjust,
            Experiment.Watch watch) {
        Experiment experiment = adjust.apply(subject.under(policy));
        FixedPoint found = experiment.solve(replicator, watch);
        Map<String, Estimate> kpis = found.summary().kpis();
        Draws draws = found.summary().draws();
        for (Map.Entry<String, Map<String, Double>> sum : sums.entrySet()) {
            draws = draws.withSum(sum.getKey(), sum.getValue());
        }
        Map<String, Double> unknowns = new LinkedHashMap<>();
        found.model().unknowns().forEach(unknown -> unknowns.put(unknown.key(), unknown.value()));
        Outcome outcome = new Outcome(
                draws.estimates(name ->
                        unit(sums.getOrDefault(name, Map.of(name, 1.0)).keySet(), kpis)),
                experiment.replications(),
                unknowns,
                found.unsettled().isEmpty(),
                subject.warnings(policy, found),
                null);
        return new Measurement(outcome, draws);
    }

    /** A sum has a unit only if all of its terms agree. */
    private static String unit(Set<String> terms, Map<String, Estimate> kpis) {
        List<String> units = terms.stream()
                .map(kpis::get)
                .filter(Objects::nonNull)
                .map(Estimate::unit)
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    /** Turns a policy that is refused, or whose simulation fails, into an outcome that says so. */
    public static Measurement orFailure(Supplier<Measurement> measurement) {
        String error;
        try {
            return measurement.get();
        } catch (InputException e) {
            Problem problem = e.problems().get(0);
            error = (problem.key() == null ? problem.source() : problem.key()) + ": " + problem.message();
        } catch (ReplicationFailure e) {
            if (e.getCause() instanceof OutOfMemoryError || e.isStall()) {
                // That depends on this machine, so it must not be recorded against the policy.
                throw e;
            }
            error = String.valueOf(e.getMessage());
        }
        return new Measurement(Outcome.failed(error), new Draws(Map.of()));
    }

    /** Abandons what is under way, and returns once nothing more will be recorded. */
    @Override
    public void close() {
        waiters.shutdownNow();
        boolean interrupted = Thread.interrupted();
        while (!waiters.isTerminated()) {
            try {
                waiters.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
