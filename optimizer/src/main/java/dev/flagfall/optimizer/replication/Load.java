package dev.flagfall.optimizer.replication;

/**
 * What the optimizer actor has to do, and with whom. A worker is one thread.
 *
 * @param queued replications that wait for a worker
 * @param retries replications that were taken back from a remote worker
 */
public record Load(
        int localWorkers, int remoteWorkers, long queued, long finishedLocally, long finishedRemotely, long retries) {}
