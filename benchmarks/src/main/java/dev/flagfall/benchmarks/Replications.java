package dev.flagfall.benchmarks;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.market.Market;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.LoggerFactory;

/** The CPU time of one warm replication. It is the whole process's, so it includes garbage collection. */
public final class Replications {
    /** Code is warm once the JIT compiler works less than this share of a batch. */
    private static final double COMPILING = 0.02;

    private static final Duration BATCH = Duration.ofSeconds(2);
    private static final int BATCHES = 5;

    /** Where {@code hangzhou} settles. */
    private static final List<String> AT_EQUILIBRIUM = List.of("demand.hailShare=0.488", "fleets.taxi.appShare=0.528");

    private Replications() {}

    /** With an argument, measures only {@code hangzhou} inline, which suits a profiler. */
    public static void main(String[] args) {
        Engine inline = Engine.inline();
        measure("hangzhou", inline, "hangzhou");
        if (args.length > 0) {
            return;
        }
        measure("hangzhou, 9 zones", inline, "hangzhou", "traffic.zones=9");
        measure("hangzhou-steady", inline, "hangzhou-steady");
        measure("demand x10", inline, "hangzhou", "demand.scale=10");
        measure("demand x20", inline, "hangzhou", "demand.scale=20");
        measure("10,000 ride-hail cars", inline, "hangzhou", "fleets.rideHail.size=10000");
        measure("100,000 ride-hail cars", inline, "hangzhou", "fleets.rideHail.size=100000");
        // Left to Pekko, several threads start SLF4J at once, and it complains.
        LoggerFactory.getILoggerFactory();
        ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "benchmark");
        try {
            measure("hangzhou on actors", Engine.actors(system, Engine.SILENCE_LIMIT), "hangzhou");
        } finally {
            system.terminate();
        }
    }

    private static void measure(String title, Engine engine, String name, String... changes) {
        Scenario scenario = Settings.load(name)
                .with(title, AT_EQUILIBRIUM)
                .with(title, List.of(changes))
                .bind();
        Spread.of(DoubleStream.generate(warmBatches(scenario, engine))
                        .limit(BATCHES)
                        .toArray())
                .print(title, "ms of CPU");
    }

    /** Warms the code up. Each call of the result then runs a batch, and gives its milliseconds for one replication. */
    static DoubleSupplier warmBatches(Scenario scenario, Engine engine) {
        Market market = Market.of(scenario, Place.grid(scenario));
        warmUp(market, engine);
        return () -> millisEach(market, engine);
    }

    private static void warmUp(Market market, Engine engine) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long before;
        do {
            before = compiler.getTotalCompilationTime();
            millisEach(market, engine);
        } while (compiler.getTotalCompilationTime() - before > COMPILING * BATCH.toMillis());
    }

    private static double millisEach(Market market, Engine engine) {
        Stopwatch watch = new Stopwatch();
        long deadline = System.nanoTime() + BATCH.toNanos();
        int runs = 0;
        do {
            market.run(runs++, engine);
        } while (System.nanoTime() < deadline);
        return 1000 * watch.cpuSeconds() / runs;
    }
}
