package dev.flagfall.optimizer.replication;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The replications that wait for a worker: first those that were taken back, then the oldest batch's. */
final class Backlog {
    /** After that a replication stays on this machine, so one that crashes workers cannot crash them all. */
    static final int REMOTE_TRIES = 2;

    record Job(Batch batch, int number, int remoteTries) {
        boolean canTravel() {
            return batch.order.recipe() != null && remoteTries < REMOTE_TRIES;
        }
    }

    private final Map<Long, Batch> batches = new LinkedHashMap<>();
    private final List<Job> takenBack = new ArrayList<>();

    void add(Batch batch) {
        batches.put(batch.id, batch);
    }

    Optional<Batch> find(long id) {
        return Optional.ofNullable(batches.get(id));
    }

    void takeBack(Job job) {
        takenBack.add(job);
    }

    @Nullable
    Job next(boolean remote) {
        takenBack.removeIf(job -> !job.batch.needs(job.number));
        for (int i = 0; i < takenBack.size(); i++) {
            if (!remote || takenBack.get(i).canTravel()) {
                return takenBack.remove(i);
            }
        }
        batches.values().removeIf(Batch::isOver);
        for (Batch batch : batches.values()) {
            if (batch.waiting() > 0 && (!remote || batch.order.recipe() != null)) {
                return new Job(batch, batch.next(), 0);
            }
        }
        return null;
    }

    void failAll(ReplicationFailure failure) {
        batches.values().forEach(batch -> batch.order.result().completeExceptionally(failure));
    }

    long size() {
        return takenBack.size()
                + batches.values().stream().mapToLong(Batch::waiting).sum();
    }
}
