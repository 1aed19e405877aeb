package dev.flagfall.api.live;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent;
import java.util.Locale;

/** Keeps a run's claim in line with its changes and its queues. A queue can grow without end, even within one step. */
final class Allowance implements Event.Listener {
    private static final int PASSENGERS_BETWEEN_CHECKS = 1000;

    private final Capacity.Claim claim;
    private final Place place;
    private Footprint footprint = new Footprint(0, 0);
    private long waiting;

    Allowance(Capacity.Claim claim, Place place) {
        this.claim = claim;
        this.place = place;
    }

    /** Claims what that scenario needs, or throws and stays as it was. */
    void cover(Scenario scenario) {
        Footprint needed = Footprint.of(scenario, place);
        claim.resize(needed.bytes(waiting));
        footprint = needed;
    }

    @Override
    public void on(long time, Event event) {
        if (event instanceof MarketEvent.Boarded || event instanceof MarketEvent.GaveUp) {
            waiting--;
        } else if (event instanceof MarketEvent.Requested && ++waiting % PASSENGERS_BETWEEN_CHECKS == 0) {
            try {
                claim.resize(footprint.bytes(waiting));
            } catch (InputException | Refusal e) {
                throw new Refusal(
                        Refusal.Reason.NO_ROOM,
                        String.format(
                                Locale.ROOT, "%,d passengers are waiting, and there is no memory for more.", waiting));
            }
        }
    }
}
