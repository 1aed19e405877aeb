package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent;

/** Distance by crew and activity. */
final class Mileage {
    private static final Activity[] ACTIVITIES = Activity.values();

    private final double[] metres;

    Mileage(int fleets) {
        metres = new double[2 * fleets * ACTIVITIES.length];
    }

    void add(Mover mover, double distance) {
        metres[mover.crew.index() * ACTIVITIES.length + mover.activity.ordinal()] += distance;
    }

    void record(Context<?> context) {
        for (int i = 0; i < metres.length; i++) {
            if (metres[i] != 0) {
                Crew crew = Crew.of(i / ACTIVITIES.length);
                context.record(new MarketEvent.Driven(crew, ACTIVITIES[i % ACTIVITIES.length], metres[i]));
            }
        }
    }
}
