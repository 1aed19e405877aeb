package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Passengers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a waiting passenger hails a passing taxi. They must accept its fare. Once matched, the taxi must also cost less,
 * with the penalty and the regret of canceling, than the matched vehicle and the rest of the wait for it.
 */
record StreetHail(
        Call call, Passengers passengers, @Nullable Booking booking) {
    /** A match, as the passenger weighs it. */
    record Booking(long arrival, double fare, double penalty) {}

    boolean hails(int fleet, long time) {
        if (!call.choice().acceptsOnStreet(fleet, time)) {
            return false;
        }
        if (booking == null) {
            return hailsUnmatched(fleet);
        }
        return passengers.cancelAfterMatch() && time < booking.arrival() && paysToCancel(booking, fleet, time);
    }

    /** False where no taxi could be hailed from now on, so that the zone need not hear of this passenger. */
    boolean isPossible(List<Fleet> fleets, long now) {
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            boolean worthIt = booking == null
                    ? hailsUnmatched(fleet)
                    : passengers.cancelAfterMatch() && paysToCancel(booking, fleet, now);
            if (worthIt && fleets.get(fleet).streetHail()) {
                return true;
            }
        }
        return false;
    }

    /** To hail the fleet that one picked is no cancellation. */
    private boolean hailsUnmatched(int fleet) {
        return passengers.cancelBeforeMatch() || call.choice().hasPicked(fleet);
    }

    private boolean paysToCancel(Booking match, int fleet, long time) {
        double staying = match.fare() + passengers.valueOfTimePerMinute() * (match.arrival() - time) / 60_000;
        return staying > call.fare(fleet) + match.penalty() + passengers.cancelRegret();
    }
}
