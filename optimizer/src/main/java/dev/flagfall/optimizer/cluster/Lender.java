package dev.flagfall.optimizer.cluster;

import dev.flagfall.optimizer.replication.Recipe;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Worker;
import dev.flagfall.simulation.Model;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorSystem;

/**
 * Lends this machine's cores to a coordinator, and to whichever next listens at that address.
 *
 * @param news hears sentences for the user
 */
public record Lender(
        Endpoint coordinator,
        Endpoint self,
        int threads,
        String build,
        Downloads downloads,
        Models models,
        Consumer<String> news) {

    /** Safe to share between threads. */
    public interface Models {
        /** The recipe's files are in that folder, which is the same for the same files. */
        Model make(Recipe recipe, Path folder);
    }

    /** Runs until it is interrupted. Throws an {@link InputException} if the coordinator refuses it. */
    public void lend() {
        self.checkFree("--listen");
        news.accept("Waiting for a coordinator at " + coordinator + ". Ctrl-C stops this worker.");
        boolean advised = false;
        while (true) {
            if (stay() == WorkerNode.End.LOST) {
                news.accept("Lost the coordinator. Waiting for it, or for the next.");
                advised = false;
            } else if (!advised) {
                news.accept("No answer yet. The coordinator must be running, be able to reach "
                        + self.host().getHostAddress() + ", and have the same certificate as this worker.");
                advised = true;
            }
        }
    }

    /** An actor system can join a cluster only once. */
    private WorkerNode.End stay() {
        CompletableFuture<WorkerNode.End> end = new CompletableFuture<>();
        ActorSystem<WorkerNode.Command> system = Replicator.start(WorkerNode.create(this, end), threads, self.config());
        try {
            return Replicator.await(end);
        } finally {
            system.terminate();
            if (self.port() != 0) {
                Replicator.await(system.getWhenTerminated().toCompletableFuture());
            }
        }
    }

    Worker.Workshop joined(Downloads.Source source) {
        news.accept("Joined " + coordinator + " with " + threads + (threads == 1 ? " thread." : " threads."));
        AtomicLong count = new AtomicLong();
        AtomicReference<String> lastFailure = new AtomicReference<>();
        return new Worker.Workshop() {
            @Override
            public Model make(Recipe recipe) {
                return models.make(recipe, downloads.folderOf(recipe.files(), source, news));
            }

            @Override
            public void finished() {
                String ran = Long.toString(count.incrementAndGet());
                if (ran.matches("10*")) {
                    news.accept("Replications so far: " + ran);
                }
            }

            @Override
            public void failed(Throwable cause) {
                String why = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
                if (!why.equals(lastFailure.getAndSet(why))) {
                    news.accept("warning: a replication failed here, and goes back to the coordinator: " + why);
                }
            }
        };
    }
}
