package dev.flagfall.config.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How mode choice and work mode respond to the market. */
public record Equilibrium(
        @Key(doc = "Logit coefficient on the cost of hailing against transit.", or = "0.02", max = "1000")
        double modeSensitivity,

        @Key(doc = "Logit coefficient on a driver's hourly profit with and without the app.", or = "0.01", max = "1000")
        double workModeSensitivity,

        @Key(
                doc =
                        "Whether the cost of hailing is near the cheapest fleet's (`softMin`), near the dearest's (`softMax`), or the `mean` of all who hailed.",
                or = "softMin")
        Logsum logsum,

        @Key(doc = "How sharp that minimum or maximum is.", or = "2", min = "0.001", max = "1000")
        double logsumScale,

        @Key(doc = "Rounds after which the search stops with a warning.", or = "20", min = "1", max = "1000")
        int maxRounds,

        @Key(
                doc = "If set, shares adapt this often within each run, and no equilibrium is searched for.",
                min = "1s",
                max = "366d")
        @Nullable
        Duration interval,

        @Key(
                doc = "The part of the gap to the response that each adaptation closes.",
                or = "0.5",
                max = "1",
                unit = Key.Unit.SHARE)
        double adaptation) {

    public enum Logsum {
        SOFT_MIN,
        SOFT_MAX,
        MEAN
    }
}
