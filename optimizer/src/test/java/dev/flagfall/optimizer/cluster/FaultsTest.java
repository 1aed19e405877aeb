package dev.flagfall.optimizer.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.optimizer.Formula;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A worker that is alive, and so never dropped, but whose replications hang or fail. */
class FaultsTest {
    private static final Recipe RECIPE = new Recipe("", Map.of(), Map.of(), Map.of(), null);
    private static final AtomicReference<Model> REMOTE = new AtomicReference<>();
    private static final Downloads DOWNLOADS = new Downloads();
    private static Replicator replicator;
    private static Thread worker;

    @BeforeAll
    static void joinOneWorker() {
        CompletableFuture<String> listening = new CompletableFuture<>();
        replicator = Coordinator.listen(
                Endpoint.parse("", "127.0.0.1:0", null), 1, Hosting.of(Hosting.Kind.INLINE), "1", listening::complete);
        Endpoint at = Endpoint.parse("", listening.join().replaceAll(".* ", ""), null);
        Lender lender = new Lender(at, at.wayBack(), 1, "1", DOWNLOADS, (recipe, folder) -> REMOTE.get(), news -> {});
        worker = new Thread(() -> assertThatThrownBy(lender::lend).isInstanceOf(CancellationException.class));
        worker.start();
    }

    @AfterAll
    static void close() {
        worker.interrupt();
        replicator.close();
        DOWNLOADS.close();
    }

    private static Replication figure(double value) {
        return new Replication(List.of(Kpi.of("f", "", value)), List.of(), List.of(), Map.of());
    }

    @Test
    void whatHangsIsRunAgainAndItsLateResultIsIgnored() {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        CompletableFuture<Void> askedAgain = new CompletableFuture<>();
        REMOTE.set(new Formula(0, (x, seed, engine) -> {
            if (!begun.complete(null)) {
                askedAgain.complete(null);
                return figure(1);
            }
            release.join();
            return figure(1_000_000);
        }));
        AtomicInteger finished = new AtomicInteger();
        Model local = new Formula(0, (x, seed, engine) -> {
            begun.join();
            return figure(1);
        });
        long retries = replicator.load().retries();

        Summary summary = replicator.run(local, () -> RECIPE, 1, 3, finished::incrementAndGet);
        release.complete(null);
        // Its late result comes before it asks again.
        Summary next = replicator.run(
                new Formula(0, (x, seed, engine) -> {
                    askedAgain.join();
                    return figure(1);
                }),
                () -> RECIPE,
                1,
                2,
                () -> {});

        assertThat(List.of(summary, next)).allMatch(each -> each.kpis().get("f").mean() == 1);
        assertThat(finished).hasValue(3);
        assertThat(replicator.load().retries()).isEqualTo(retries + 1);
    }

    @Test
    void whatAlwaysFailsIsTriedOnceThereAndOnceHereAndThenReported() {
        CompletableFuture<Void> triedThere = new CompletableFuture<>();
        AtomicInteger tries = new AtomicInteger();
        Model model = new Formula(0, (x, seed, engine) -> {
            if (seed == Replicator.seedOf(1, 0)) {
                triedThere.join();
                return figure(1);
            }
            tries.incrementAndGet();
            triedThere.complete(null);
            throw new IllegalStateException("broken");
        });
        REMOTE.set(model);

        assertThatThrownBy(() -> replicator.run(model, () -> RECIPE, 1, 2, () -> {}))
                .hasMessage("replication 2 failed: broken");
        assertThat(tries).hasValue(2);
    }
}
