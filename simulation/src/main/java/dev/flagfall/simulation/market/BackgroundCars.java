package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.traffic.Boundary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The other cars in one zone. They are tokens, not agents, and each costs one alarm in each zone on its way. */
final class BackgroundCars {
    /**
     * One that will have driven that many links of its route when it is done in this zone.
     *
     * @param exit the link that it then takes, kept here since the route has long left the cache
     */
    record Car(Route route, int driven, int exit) implements RoadUser {}

    private static final int ARRIVES = -1;

    private final World world;
    private final int zone;
    private final Odometer odometer;
    private final Boundary<RoadUser> boundary;
    private final Alarms alarms = new Alarms();

    /** By the number of the alarm. */
    private final List<Car> driving = new ArrayList<>();

    private final IntArrayList freeNumbers = new IntArrayList();
    private int present;
    private int setOut;
    private int arrived;

    BackgroundCars(World world, int zone, Odometer odometer, Boundary<RoadUser> boundary) {
        this.world = world;
        this.zone = zone;
        this.odometer = odometer;
        this.boundary = boundary;
    }

    void enter(Zone.Pass pass, Context<?> context) {
        present++;
        setOut += pass.setsOut() ? 1 : 0;
        Route route = pass.route();
        long reading = odometer.readingAgo(pass.leftoverMillis());
        int driven = pass.driven();
        while (driven < route.size() && world.roads().zones().ofLink(route.link(driven)) == zone) {
            reading += odometer.span(route.link(driven++));
        }
        Car car = new Car(route, driven, driven == route.size() ? ARRIVES : route.link(driven));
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

    private void arriveOrLeave(Car car, long reading, Context<?> context) {
        if (car.exit == ARRIVES) {
            present--;
            arrived++;
        } else if (boundary.pass(car.exit, car)) {
            leave(car, odometer.millisSince(reading), context);
        }
    }

    void leave(Car car, double leftoverMillis, Context<?> context) {
        present--;
        int beyond = world.roads().zones().ofLink(car.exit);
        context.send(world.zones().get(beyond), new Zone.Pass(car.route, car.driven, leftoverMillis, false));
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
