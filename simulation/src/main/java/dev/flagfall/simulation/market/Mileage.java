package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent;

/** Distance by crew and activity, in whole millimeters so that sums are exact. */
final class Mileage {
    private static final Activity[] ACTIVITIES = Activity.values();

    private final long[] millimetres;

    Mileage(int fleets) {
        millimetres = new long[2 * fleets * ACTIVITIES.length];
    }

    void add(Mover mover, long distance) {
        millimetres[mover.crew.index() * ACTIVITIES.length + mover.activity.ordinal()] += distance;
    }

    void record(Context<?> context) {
        for (int i = 0; i < millimetres.length; i++) {
            if (millimetres[i] != 0) {
                Crew crew = Crew.of(i / ACTIVITIES.length);
                context.record(new MarketEvent.Driven(crew, ACTIVITIES[i % ACTIVITIES.length], millimetres[i]));
            }
        }
    }
}
