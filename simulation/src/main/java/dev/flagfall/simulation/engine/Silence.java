package dev.flagfall.simulation.engine;

import java.time.Duration;

/** Notices that a count has stopped moving. It counts looks, not time, so a suspended machine raises no alarm. */
final class Silence {
    private static final int LOOKS = 10;

    private long lastCount = -1;
    private int looks;

    static Duration betweenLooks(Duration limit) {
        return limit.dividedBy(LOOKS);
    }

    boolean tooLong(long count) {
        looks = count == lastCount ? looks + 1 : 0;
        lastCount = count;
        return looks == LOOKS;
    }
}
