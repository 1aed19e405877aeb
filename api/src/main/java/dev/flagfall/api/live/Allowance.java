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

    private static final int CARS_BETWEEN_CHECKS = 5000;

    private final Capacity.Claim claim;
    private final Place place;
    private Footprint footprint = new Footprint(0, 0);
    private long waiting;
    private long cars;

    Allowance(Capacity.Claim claim, Place place) {
        this.claim = claim;
        this.place = place;
    }

    /** Claims what that scenario needs, or throws and stays as it was. */
    void cover(Scenario scenario) {
        Footprint needed = Footprint.of(scenario, place);
        claim.resize(needed.bytes(waiting, cars));
        footprint = needed;
    }

    @Override
    public void on(long time, Event event) {
        if (event instanceof MarketEvent.Boarded || event instanceof MarketEvent.GaveUp) {
            waiting--;
        } else if (event instanceof MarketEvent.Requested && ++waiting % PASSENGERS_BETWEEN_CHECKS == 0) {
            grow(waiting, "passengers are waiting");
        } else if (event instanceof MarketEvent.Flowed step) {
            long before = cars / CARS_BETWEEN_CHECKS;
            cars += step.setOut() - step.arrived();
            if (cars / CARS_BETWEEN_CHECKS > before) {
                grow(cars, "background cars are on the road");
            }
        }
    }

    private void grow(long count, String what) {
        try {
            claim.resize(footprint.bytes(waiting, cars));
        } catch (InputException | Refusal e) {
            throw new Refusal(
                    Refusal.Reason.NO_ROOM,
                    String.format(Locale.ROOT, "%,d %s, and there is no memory for more.", count, what));
        }
    }
}
