package dev.flagfall.api.live;

import dev.flagfall.config.InputException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Shares the heap among runs, so that none can take what another needs. Safe to share between threads. */
final class Capacity {
    static final int MAX_RUNS = 64;

    /** The rest is for the server, its clients and the garbage collector. */
    private static final double HEAP_SHARE = 0.6;

    private final long budget;
    private final Set<Claim> claims = new HashSet<>();

    Capacity(long heapBytes) {
        budget = (long) (heapBytes * HEAP_SHARE);
    }

    /** A place for a new run. */
    synchronized Claim admit() {
        if (claims.size() >= MAX_RUNS) {
            throw new Refusal(Refusal.Reason.NO_ROOM, "The limit of " + MAX_RUNS + " runs is reached. Delete one.");
        }
        return readmit();
    }

    synchronized long free() {
        return budget - claims.stream().mapToLong(claim -> claim.bytes).sum();
    }

    /** A place for a run that has a journal, or for a study's work. */
    synchronized Claim readmit() {
        Claim claim = new Claim();
        claims.add(claim);
        return claim;
    }

    private static String need(long bytes) {
        return "needs about " + megabytes(bytes) + " of memory";
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%,d MB", bytes >> 20);
    }

    /** The memory that is set aside for one run. */
    final class Claim {
        private long bytes;

        /** Throws an {@link InputException} if it could never fit, and a {@link Refusal} if other runs are in the way. */
        void resize(long needed) {
            synchronized (Capacity.this) {
                if (needed > budget) {
                    String limit = ", and the limit is " + megabytes(budget)
                            + "; use fewer vehicles, less demand or a smaller city, or a larger heap (-Xmx)";
                    throw new InputException("run", 0, need(needed) + limit);
                }
                long free = free() + bytes;
                if (needed > free) {
                    String message =
                            "The run " + need(needed) + ", and other runs leave " + megabytes(free) + ". Delete one.";
                    throw new Refusal(Refusal.Reason.NO_ROOM, message);
                }
                bytes = needed;
            }
        }

        void shrink(long kept) {
            synchronized (Capacity.this) {
                bytes = Math.min(bytes, kept);
            }
        }

        void release() {
            synchronized (Capacity.this) {
                claims.remove(this);
            }
        }
    }
}
