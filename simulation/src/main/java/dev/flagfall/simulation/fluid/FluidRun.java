package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** The stocks of one run, and the order in which a step changes them. */
final class FluidRun {
    private final Scenario scenario;
    private final FluidKeys keys;
    private final double stepMinutes;
    private final int drivers;
    private final Choices choices;
    private final Orders orders;
    private final Rides carRides;
    private final Rides taxiRides;
    private double vacantCars;
    private double vacantTaxis;
    private double taxiQueue;

    private FluidRun(Scenario scenario, int steps) {
        this.scenario = scenario;
        keys = scenario.fluid();
        stepMinutes = Units.minutes(scenario.run().step());
        drivers = Terms.fleet(scenario, FluidKeys.RIDE_HAIL).size();
        choices = new Choices(scenario, stepMinutes);
        orders = new Orders(stepMinutes);
        carRides = new Rides(steps, Units.rideMinutes(keys) / stepMinutes);
        taxiRides = new Rides(steps, Units.rideMinutes(keys) / stepMinutes);
        vacantCars = Math.min(drivers, keys.drivers().initial());
        vacantTaxis = Terms.fleet(scenario, FluidKeys.TAXI).size();
    }

    /** Runs a step for each number of new travelers. */
    static List<Step> steps(Scenario scenario, double[] travelers) {
        FluidRun run = new FluidRun(scenario, travelers.length);
        List<Step> steps = new ArrayList<>(travelers.length);
        long stepMillis = scenario.run().step().toMillis();
        long periodMillis = scenario.pricing().period().toMillis();
        int period = 0;
        Terms terms = Terms.of(scenario, period);
        for (int step = 0; step < travelers.length; step++) {
            if (step * stepMillis / periodMillis > period) {
                period = (int) (step * stepMillis / periodMillis);
                terms = Terms.of(scenario, period);
            }
            steps.add(run.advance(step, travelers[step], terms));
        }
        return steps;
    }

    private Step advance(int step, double travelers, Terms terms) {
        double ordered = travelers * choices.rideHailShare(terms);
        taxiQueue += travelers - ordered;
        Step.Turnover turnover = moveVehicles(step, terms);

        double longestWait = Units.minutes(keys.longestWait());
        Meeting cars =
                Meeting.of(keys.rideHailMeeting(), orders.unmatched() + ordered, vacantCars, stepMinutes, longestWait);
        Meeting taxis = Meeting.of(keys.taxiMeeting(), taxiQueue, vacantTaxis, stepMinutes, longestWait);
        Cohort cohort = new Cohort(step, ordered, terms.fare(), cars.riderWait(), pickupTime(cars));
        Orders.Flows flows = orders.advance(
                cohort, cars.matches(), new Cancellation(scenario, terms, stepMinutes, taxis.riderWait()));

        vacantCars += flows.canceledAfterMatch - cars.matches();
        carRides.begin(step, flows.boarded);
        vacantTaxis -= taxis.matches();
        taxiQueue -= taxis.matches();
        taxiRides.begin(step, taxis.matches());

        Step.Stocks stocks = new Step.Stocks(
                orders.unmatched(),
                orders.matched(),
                vacantCars,
                carRides.carrying(),
                taxiQueue,
                vacantTaxis,
                taxiRides.carrying());
        Step done = new Step(terms, travelers, cohort, cars, taxis, flows, turnover, stocks);
        taxiQueue += done.canceled();
        choices.learn(done);
        return done;
    }

    private Step.Turnover moveVehicles(int step, Terms terms) {
        double outside = Math.max(0, drivers - vacantCars - orders.matched() - carRides.carrying());
        double dropOffs = carRides.end(step);
        double taxiDropOffs = taxiRides.end(step);
        double gain = choices.gain(terms);
        double free = vacantCars + dropOffs;
        double entered = outside * choices.entering(gain);
        double exited = free * choices.exiting(gain);
        vacantCars = free - exited + entered;
        vacantTaxis += taxiDropOffs;
        return new Step.Turnover(gain, entered, exited, dropOffs, taxiDropOffs);
    }

    private double pickupTime(Meeting cars) {
        double longest = Units.minutes(keys.pickup().longest());
        double density = Math.sqrt(cars.riders()) * cars.vacant();
        return density > 0 ? Math.min(longest, keys.pickup().scale() / density) : longest;
    }
}
