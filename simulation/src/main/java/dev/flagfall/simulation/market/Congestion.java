package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.traffic.Boundary;
import dev.flagfall.simulation.traffic.ZoneSpeed;

/**
 * Couples a zone's speed to its traffic. As each step closes, the density sets the speed and the intake for the next.
 * Queued vehicles count in the zone that they stand in, which is how congestion spills back.
 */
final class Congestion {

    private final World world;
    private final int zone;
    private final ZoneSpeed rule;
    private final int[] upstream;
    private final Odometer odometer;
    private final Boundary<RoadUser> boundary;
    private final BackgroundCars cars;
    private long stepBegan;
    private int background;
    private int fleet;
    private int vehicles;
    private int queued;

    Congestion(World world, int zone, Odometer odometer) {
        this.world = world;
        this.zone = zone;
        this.odometer = odometer;
        rule = world.roads().speeds().get(zone);
        upstream = world.roads().zones().upstream(zone).toArray();
        boundary = new Boundary<>(
                world.roads().network(),
                world.roads().zones(),
                zone,
                user -> user instanceof Mover ? fleetWeight() : 1);
        cars = new BackgroundCars(world, odometer, boundary);
    }

    private int fleetWeight() {
        return world.scenario().traffic().fleetCongests() ? 1 : 0;
    }

    Boundary<RoadUser> boundary() {
        return boundary;
    }

    BackgroundCars cars() {
        return cars;
    }

    /** Those who waited cross as the step begins, whichever tick comes first. */
    void release(Roadway roadway, Context<?> context) {
        double leftover = (double) (context.now() - stepBegan);
        boundary.release(user -> {
            if (user instanceof Mover mover) {
                roadway.leave(mover, leftover, context);
            } else {
                cars.leave((Leg) user, leftover, context);
            }
        });
    }

    /**
     * @param fleet how many of the fleets' vehicles are on the zone's roads
     * @param others how many background cars are there without making a trip
     */
    void closeStep(int fleet, int others, Context<?> context) {
        if (context.now() > 0) {
            recordStep(context);
        }
        stepBegan = context.now();
        background = cars.present() + others;
        this.fleet = fleet;
        vehicles = background + fleetWeight() * fleet;
        queued = boundary.queued();
        double factor = rule.factor(density());
        odometer.setSpeed(factor);
        Zone.Supply supply = new Zone.Supply(zone, rule.supply(density()));
        for (int neighbor : upstream) {
            context.send(world.zones().get(neighbor), supply);
        }
        if (world.reportsSpeedsAt(context.now())) {
            context.send(world.dispatcher(), new Dispatcher.Delays(zone, factor, boundary.waits()));
        }
    }

    private void recordStep(Context<?> context) {
        double factor = rule.factor(density()) * (queued == 0 ? 1 : 1 - (double) queued / vehicles);
        context.record(new MarketEvent.Flowed(
                zone,
                context.now() - stepBegan,
                vehicles,
                background,
                fleet,
                queued,
                density(),
                factor * world.roads().zones().linkSpeed(zone),
                factor / rule.factor(0),
                rule.isGridlocked(density()),
                cars.takeSetOut(),
                cars.takeArrived()));
    }

    private double density() {
        return vehicles / world.roads().zones().laneKm(zone);
    }
}
