package dev.flagfall.config.scenario;

/** How mode choice and work mode respond to the market. */
public record Equilibrium(
        @Key(doc = "Logit coefficient on the cost of hailing against transit.", or = "0.02", max = "1000")
        double modeSensitivity,

        @Key(doc = "Logit coefficient on a driver's hourly profit with and without the app.", or = "0.01", max = "1000")
        double workModeSensitivity,

        @Key(
                doc =
                        "Whether the cost of hailing is near the cheapest fleet's (`softMin`) or the dearest's (`softMax`).",
                or = "softMin")
        Logsum logsum,

        @Key(doc = "How sharp that minimum or maximum is.", or = "2", min = "0.001", max = "1000")
        double logsumScale,

        @Key(doc = "Rounds after which the search stops with a warning.", or = "20", min = "1", max = "1000")
        int maxRounds) {

    public enum Logsum {
        SOFT_MIN,
        SOFT_MAX
    }
}
