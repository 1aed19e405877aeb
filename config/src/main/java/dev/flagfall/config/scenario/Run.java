package dev.flagfall.config.scenario;

import java.time.Duration;

/** The clock, the measured window and the replications. */
public record Run(
        @Key(doc = "Length of the measured window.", or = "1h", min = "1s", max = "366d", derived = true)
        Duration duration,

        @Key(doc = "Time simulated before the window opens.", or = "2h", max = "366d", derived = true)
        Duration warmUp,

        @Key(doc = "How often vehicles move and passengers act.", or = "15s", min = "1s", max = "1h")
        Duration step,

        @Key(
                doc = "`steady` accrues fares as they are driven and follows every passenger to the end. "
                        + "`paper` books a whole trip at pickup and stops when the window closes.",
                or = "steady")
        Accounting accounting,

        @Key(
                doc = "The longest that `steady` goes on after the window, following its passengers.",
                or = "2h",
                max = "2d")
        Duration followUp,

        @Key(doc = "Independent runs to average. Also `--replications`.", or = "10", min = "1", max = "100000")
        int replications,

        @Key(doc = "The seed of all random draws. Also `--seed`.", or = "1", min = "-9223372036854775808")
        long seed) {

    public enum Accounting {
        STEADY,
        PAPER
    }
}
