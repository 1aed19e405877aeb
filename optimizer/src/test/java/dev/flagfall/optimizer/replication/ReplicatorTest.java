package dev.flagfall.optimizer.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.Formula;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Host;
import dev.flagfall.simulation.engine.Schedule;
import dev.flagfall.simulation.market.Market;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplicatorTest {
    private static final Replication NOTHING = new Replication(List.of(), List.of(), List.of(), Map.of());

    private static Summary run(Model model, int threads, Hosting.Kind kind) {
        try (Replicator replicator = new Replicator(threads, Hosting.of(kind))) {
            return replicator.run(model, 1, 9, () -> {});
        }
    }

    @Test
    void theSummaryIsTheSameOnAnyHostAndNumberOfThreads() {
        Scenario scenario = Settings.load("hangzhou")
                .with("test", List.of("run.duration=6m"))
                .bind();
        Summary alone = run(Market.of(scenario, Place.grid(scenario)), 1, Hosting.Kind.INLINE);

        assertThat(alone.kpis().get("passengerCost").ci95()).isPositive();
        for (Hosting.Kind kind : Hosting.Kind.values()) {
            for (int threads : List.of(2, 8)) {
                // As text, in which NaN equals NaN.
                assertThat(run(Market.of(scenario, Place.grid(scenario)), threads, kind))
                        .hasToString(alone.toString());
            }
        }
    }

    @Test
    void everyWorkerRunsAtOnceAndEachReplicationIsCounted() {
        Phaser threeTogether = new Phaser(3);
        AtomicInteger finished = new AtomicInteger();
        Model model = new Formula(0, (x, seed, engine) -> {
            threeTogether.arriveAndAwaitAdvance();
            return NOTHING;
        });

        try (Replicator replicator = new Replicator(3, Hosting.of(Hosting.Kind.INLINE))) {
            replicator.run(model, 1, 6, finished::incrementAndGet);

            assertThat(finished).hasValue(6);
            assertThat(replicator.simulations()).isEqualTo(6);
        }
    }

    @Test
    void aFailureEndsItsBatchAndLeavesTheWorkersUsable() {
        Model model = new Formula(0, (x, seed, engine) -> {
            if (seed == Replicator.seedOf(1, 3)) {
                throw new IllegalStateException("broken");
            }
            return NOTHING;
        });

        try (Replicator replicator = new Replicator(1, Hosting.of(Hosting.Kind.INLINE))) {
            assertThatThrownBy(() -> replicator.run(model, 1, 100, () -> {}))
                    .hasMessage("replication 4 failed: broken");
            replicator.run(model, 1, 3, () -> {});
            assertThat(replicator.simulations()).isEqualTo(3);
        }
    }

    @Test
    void whateverAPlugInThrowsFailsTheBatch() {
        Model model = new Formula(0, (x, seed, engine) -> {
            throw new ServiceConfigurationError(null);
        });

        assertThatThrownBy(() -> run(model, 1, Hosting.Kind.INLINE))
                .hasMessage("replication 1 failed: java.util.ServiceConfigurationError");
    }

    @Test
    void closingCancelsWhatIsUnderWay() {
        Replicator replicator = new Replicator(1, Hosting.of(Hosting.Kind.INLINE));
        Model model = new Formula(0, (x, seed, engine) -> {
            replicator.close();
            return NOTHING;
        });

        for (int call = 0; call < 2; call++) {
            assertThatThrownBy(() -> replicator.run(model, 1, 2, () -> {})).isInstanceOf(CancellationException.class);
        }
    }

    @ParameterizedTest
    @EnumSource(Hosting.Kind.class)
    void aSilentAgentFailsTheBatchEvenOnOneThread(Hosting.Kind kind) {
        CompletableFuture<Void> release = new CompletableFuture<>();
        Model model = new Formula(0, (x, seed, engine) -> runAgentThatAwaits(release, engine));

        try (Replicator replicator = new Replicator(1, new Hosting(kind, Duration.ofMillis(500)))) {
            assertThatThrownBy(() -> replicator.run(model, 1, 2, () -> {}))
                    .isInstanceOfSatisfying(
                            ReplicationFailure.class,
                            failure -> assertThat(failure.isStall()).isTrue())
                    .hasMessageContainingAll("gave no answer", "hello");
            if (kind == Hosting.Kind.INLINE) {
                // Its only thread is still held, so later work fails at once, and a study does not pass over that.
                assertThatThrownBy(() -> Evaluator.orFailure(() -> {
                            replicator.run(new Formula(0, (x, seed, engine) -> NOTHING), 1, 1, () -> {});
                            return null;
                        }))
                        .hasMessageContaining("gave no answer");
            }
        } finally {
            release.complete(null);
        }
    }

    private static Replication runAgentThatAwaits(CompletableFuture<Void> release, Engine engine) {
        Schedule schedule = new Schedule((time, event) -> {});
        schedule.add(schedule.reserve(), (String message, Context<String> context) -> release.join(), "hello");
        try (Host host = engine.host(schedule)) {
            host.runUntil(0);
        }
        return NOTHING;
    }
}
