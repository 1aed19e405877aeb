package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.traffic.Boundary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The other cars in one zone. They are tokens, not agents, and each costs one alarm in each zone on its way. */
final class BackgroundCars {
    private final World world;
    private final Odometer odometer;
    private final Boundary<RoadUser> boundary;
    private final Alarms alarms = new Alarms();

    /** By the number of the alarm. */
    private final List<Leg> driving = new ArrayList<>();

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
            arriveOrLeave(car, reading, context);
        } else if (freeNumbers.isEmpty()) {
            alarms.add(reading, driving.size());
            driving.add(car);
        } else {
            alarms.add(reading, freeNumbers.topInt());
            driving.set(freeNumbers.popInt(), car);
        }
    }

    /** Deals with those who came to the end of their way here before that reading. */
    void moveUpTo(long limit, Context<?> context) {
        for (long reading = alarms.firstReading(); reading < limit; reading = alarms.firstReading()) {
            freeNumbers.add(alarms.removeFirst());
            arriveOrLeave(driving.get(freeNumbers.topInt()), reading, context);
        }
    }

    private void arriveOrLeave(Leg car, long reading, Context<?> context) {
        if (car.exit == Leg.ARRIVES) {
            present--;
            arrived++;
        } else if (boundary.pass(car.exit, car)) {
            leave(car, odometer.millisSince(reading), context);
        }
    }

    void leave(Leg car, double leftoverMillis, Context<?> context) {
        present--;
        int beyond = world.roads().zones().ofLink(car.exit);
        context.send(world.zones().get(beyond), new Zone.Pass(Objects.requireNonNull(car.next), leftoverMillis, false));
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
