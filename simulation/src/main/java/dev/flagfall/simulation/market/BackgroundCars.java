package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.traffic.Boundary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The other cars in one zone. They are tokens, not agents, and each costs one alarm in each zone on its way. */
final class BackgroundCars {
    private final World world;
    private final Odometer odometer;
    private final Boundary<RoadUser> boundary;
    private final Alarms alarms = new Alarms();

    /** By the number of the alarm: the leg after this zone. So a car that arrives is not looked at again. */
    private final List<@Nullable Leg> onward = new ArrayList<>();

    private final IntArrayList freeNumbers = new IntArrayList();
    private int present;
    private int setOut;
    private int arrived;

    BackgroundCars(World world, Odometer odometer, Boundary<RoadUser> boundary) {
        this.world = world;
        this.odometer = odometer;
        this.boundary = boundary;
    }

    void enter(Zone.Pass pass, Context<?> context) {
        present++;
        setOut += pass.setsOut() ? 1 : 0;
        Leg car = pass.leg();
        long reading = odometer.readingAgo(pass.leftoverMillis()) + Odometer.spanOf(car.millis);
        if (reading < odometer.reading()) {
            arriveOrLeave(car.next, reading, context);
        } else if (freeNumbers.isEmpty()) {
            alarms.add(reading, onward.size());
            onward.add(car.next);
        } else {
            alarms.add(reading, freeNumbers.topInt());
            onward.set(freeNumbers.popInt(), car.next);
        }
    }

    /** Deals with those who came to the end of their way here before that reading. */
    void moveUpTo(long limit, Context<?> context) {
        for (long reading = alarms.firstReading(); reading < limit; reading = alarms.firstReading()) {
            freeNumbers.add(alarms.removeFirst());
            arriveOrLeave(onward.get(freeNumbers.topInt()), reading, context);
        }
    }

    private void arriveOrLeave(@Nullable Leg next, long reading, Context<?> context) {
        if (next == null) {
            present--;
            arrived++;
        } else if (boundary.pass(next.entry, next)) {
            leave(next, odometer.millisSince(reading), context);
        }
    }

    void leave(Leg next, double leftoverMillis, Context<?> context) {
        present--;
        int beyond = world.roads().zones().ofLink(next.entry);
        context.send(world.zones().get(beyond), new Zone.Pass(next, leftoverMillis, false));
    }

    /** With those in queues. */
    int present() {
        return present;
    }

    /** Since it was last asked. */
    int takeSetOut() {
        int count = setOut;
        setOut = 0;
        return count;
    }

    /** Since it was last asked. */
    int takeArrived() {
        int count = arrived;
        arrived = 0;
        return count;
    }
}
