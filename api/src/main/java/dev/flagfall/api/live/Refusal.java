package dev.flagfall.api.live;

/** A request that is well formed, but cannot be met as things stand. */
public final class Refusal extends RuntimeException {
    public enum Reason {
        NO_SUCH_RUN,
        WRONG_STATUS,
        NO_ROOM
    }

    private final Reason reason;

    Refusal(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
