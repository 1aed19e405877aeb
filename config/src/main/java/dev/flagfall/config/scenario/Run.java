package dev.flagfall.config.scenario;

import java.time.Duration;

/** The clock, the measured window and the replications. */
public record Run(
        @Key(
                doc = "Length of the measured window.",
                or = "1h",
                min = "1s",
                max = Run.LONGEST,
                derived = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Duration duration,

        @Key(
                doc =
                        "Whether a live run goes on past `duration`, until it is stopped. A later file or option that sets `duration` turns it off.",
                or = "false")
        boolean endless,

        @Key(doc = "Time simulated before the window opens.", or = "2h", max = "366d", derived = true)
        Duration warmUp,

        @Key(
                doc = "How often vehicles move and passengers act. `1m` in the fluid model.",
                or = "15s",
                min = "1s",
                max = "1h",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Duration step,

        @Key(
                doc = "The time of day at which the run begins, for `demand.profile` and the dashboard's clock.",
                or = "0s",
                max = "1d",
                derived = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Duration startTime,

        @Key(doc = "The span of a live run's rolling KPIs.", or = "30m", min = "1s", max = "7d")
        Duration rollingWindow,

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

        @Key(
                doc =
                        "Independent runs to average. Also `--replications`. A model with nothing random in it runs once.",
                or = "10",
                min = "1",
                max = "100000",
                common = true)
        int replications,

        @Key(
                doc = "The seed of all random draws. Also `--seed`.",
                or = "1",
                min = "-9223372036854775808",
                common = true)
        long seed) {
    static final String LONGEST = "100000d";

    /** Where even an endless run ends, well short of any overflow. */
    public static final Duration FOREVER =
            Duration.ofMillis(Measure.DURATION.read(LONGEST).longValue());

    public enum Accounting {
        STEADY,
        PAPER
    }
}
