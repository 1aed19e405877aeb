package dev.flagfall.config.scenario;

import org.jspecify.annotations.Nullable;

/** What time is worth to the riders of one platform or line. */
public record ValueOfTime(
        @Key(doc = "What an hour of waiting for it costs, in place of the general value.") @Nullable
        Double waitingPerHour,

        @Key(doc = "The same for an hour on board.") @Nullable
        Double ridingPerHour) {

    /** A value for an hour, if it is set, as one for a second. */
    public static double perSecond(@Nullable Double perHour, double otherwisePerSecond) {
        return perHour == null ? otherwisePerSecond : perHour / 3600;
    }
}
