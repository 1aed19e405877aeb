package dev.flagfall.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import dev.flagfall.api.report.Comparison;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.Comparer;
import dev.flagfall.api.study.StudyFolder;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the figures of docs/validation-operations.md, and the time of one period's search. Each study has a folder under
 * {@code target/operations}, from which it is resumed.
 */
public final class Operations {
    private static final Path FOLDER = Path.of("target", "operations");
    private static final String INCOME = "platformProfit";
    private static final List<String> SHOWN =
            List.of(INCOME, "completionRate", "waitTime", "relocations", "failedRelocations", "delayRatio");

    /** From 8:00 to 9:00. */
    private static final List<String> PEAK = List.of("scenario.run.warmUp=90m", "scenario.run.duration=1h");

    /** The same bounds as the rolling study's, for the whole city and the whole morning. */
    private static final String FIXED = """
            scenario: {extends: metropolis, run: {replications: 1}}
            variables:
              dispatch.radius: {from: 500m, to: 4.4km, step: 100m}
              dispatch.interval: {from: 6s, to: 54s, step: 6s}
            objectives: {platformProfit: max}
            search: {method: bayes, evaluations: 16, initial: 8, batch: 2}
            """;

    private static final List<String> RELOCATING = List.of(
            "scenario.relocation.enabled=true",
            "variables.relocation.surplusAbove.from=0",
            "variables.relocation.surplusAbove.to=400",
            "variables.relocation.surplusAbove.step=5",
            "variables.relocation.shortageRatio.from=0",
            "variables.relocation.shortageRatio.to=1",
            "variables.relocation.shortageRatio.step=0.02",
            "search.evaluations=48",
            "search.initial=16");

    private final OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final Replicator replicator;

    private Operations(Replicator replicator) {
        this.replicator = replicator;
    }

    /** Takes any of {@code period}, {@code schedule}, {@code methods} and {@code congestion}. */
    public static void main(String[] args) {
        try (Replicator replicator = new Replicator(2, Hosting.of(Hosting.Kind.INLINE))) {
            Operations operations = new Operations(replicator);
            for (String part : args.length == 0 ? new String[] {"period", "schedule", "methods", "congestion"} : args) {
                switch (part) {
                    case "period" -> operations.peak("warped");
                    case "schedule" -> operations.schedule();
                    case "methods" -> operations.methods();
                    case "congestion" -> operations.congestion();
                    default -> throw new IllegalArgumentException("no such part: " + part);
                }
            }
        }
    }

    private void schedule() {
        StudySettings fixed = StudySettings.parse("fixed", FIXED, Reach.ANYWHERE);
        optimize("fixed", fixed);
        optimize("relocating", fixed.with("benchmark", RELOCATING));
        optimize("rolling", builtIn());
        compare("fixed", "rolling");
        compare("relocating", "rolling");
    }

    private void methods() {
        for (String method : List.of("warped", "bayes", "spsa")) {
            List<PolicyPoint> tried = peak(method).evaluations();
            for (int count : new int[] {30, 90, 150, 225, 300}) {
                double best = tried.stream()
                        .limit(count)
                        .mapToDouble(point -> mean(point.kpis().get(INCOME)))
                        .max()
                        .orElseThrow();
                System.out.printf(Locale.ROOT, "  the best of %d: %,.0f%n", count, best);
            }
        }
        compare("bayes", "warped");
        compare("spsa", "bayes");
    }

    private StudyResult peak(String method) {
        return peak(method, "search.method=" + method);
    }

    /** Its own re-runs are cut to one, since {@link #compare} makes them. */
    private StudyResult peak(String name, String... keys) {
        return optimize(
                name,
                builtIn()
                        .with("peak", PEAK)
                        .with(
                                "benchmark",
                                Stream.concat(Stream.of("scenario.run.replications=1"), Stream.of(keys))
                                        .toList()));
    }

    /** On half the budget. */
    private void congestion() {
        for (boolean aware : new boolean[] {true, false}) {
            peak(
                    aware ? "aware" : "unaware",
                    "scenario.fleets.rideHail.size=8000",
                    "scenario.traffic.fleetCongests=" + aware,
                    "search.evaluations=150",
                    "search.initial=46");
        }
        compare("unaware", "aware");
    }

    private static StudySettings builtIn() {
        return StudySettings.load("metropolis-operations", Reach.ANYWHERE);
    }

    /** Times all between the run of today's settings and the re-runs. */
    private StudyResult optimize(String name, StudySettings settings) {
        StudySetup setup = StudySetup.of(settings);
        try (StudyJob job = new StudyJob(setup, FOLDER.resolve(name), List.of())) {
            int known = job.logbook().evaluated(setup.budget());
            AtomicLong wall = new AtomicLong();
            AtomicLong cpu = new AtomicLong();
            // The meter is called twice: as the search begins, and as the re-runs do.
            StudyResult result =
                    job.finish(setup.subject(), replicator, "benchmarks/run operations", name, (task, done, steps) -> {
                        wall.set(System.nanoTime() - wall.get());
                        cpu.set(system.getProcessCpuTime() - cpu.get());
                        return () -> {};
                    });
            job.write(result, Json.of(result, null));
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d evaluations, %d of them new, in %.1f s and %.1f s of CPU%n",
                    name,
                    result.evaluated(),
                    result.evaluated() - known,
                    wall.get() / 1e9,
                    cpu.get() / 1e9);
            if (result.horizon() == null) {
                System.out.println(
                        "  " + Objects.requireNonNull(result.recommended()).variables());
            }
            return result;
        }
    }

    /** Two studies' recommendations, on ten fresh seeds and with the fleet in the traffic. */
    private void compare(String before, String after) {
        Comparison both = Comparer.of(recommended(before), before, recommended(after), after)
                .run(replicator, side -> Experiment.Watch.NONE);
        System.out.println(after + " against " + before);
        for (String kpi : SHOWN) {
            Difference change = Objects.requireNonNull(both.differences().get(kpi));
            System.out.printf(
                    Locale.ROOT,
                    "  %-18s %,12.3f %,12.3f  %+,.3f ± %,.3f%n",
                    kpi,
                    mean(both.a().kpis().get(kpi)),
                    mean(both.b().kpis().get(kpi)),
                    change.mean(),
                    change.ci95());
        }
    }

    private static Setup recommended(String name) {
        return Setup.of(Settings.load(
                        FOLDER.resolve(name).resolve(StudyFolder.RECOMMENDED).toString())
                .with("benchmark", List.of("run.replications=10", "traffic.fleetCongests=true")));
    }

    private static double mean(@Nullable Estimate estimate) {
        return Objects.requireNonNull(Objects.requireNonNull(estimate).mean());
    }
}
