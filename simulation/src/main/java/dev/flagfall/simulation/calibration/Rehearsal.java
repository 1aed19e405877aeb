package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Days.DAY;
import static dev.flagfall.simulation.calibration.Days.HOURS;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.market.Market;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One run of a scenario in which real records stand in for its travelers, as many of them as it would have drawn. Where
 * there are more records than that, those kept out of the fit come first.
 */
final class Rehearsal {
    /** Further copies of a record set out this much later each, so that they do not travel in a bunch. */
    private static final long COPY_DELAY = 37;

    /** @param second since the run began */
    private record Request(long second, int trip, boolean isCopy) {}

    /** How a recorded trip went in the simulation. */
    record Outcome(int trip, double km, double seconds, double fare) {}

    private final Scenario scenario;
    private final boolean countsFleets;
    private final List<Request> requests = new ArrayList<>();
    private final List<Outcome> heldOut = new ArrayList<>();
    private int requested;
    private int boarded;
    private double hailShare = 1;

    /** Sums over milliseconds, by zone and hour. */
    private final double[][] millis;

    private final double[][] speed;
    private final double[][] vehicles;

    /**
     * @param day from 0. Each further one takes records that the earlier ones did not, while there are any
     * @param weightless whether the fleets are counted, but slow nobody
     */
    Rehearsal(Scenario fitted, Place place, Days days, int zones, int day, boolean weightless) {
        countsFleets = fitted.traffic().fleetCongests();
        millis = new double[zones][HOURS];
        speed = new double[zones][HOURS];
        vehicles = new double[zones][HOURS];
        Duration length = fitted.run().warmUp().plus(fitted.run().duration());
        scenario = fitted.with("demand.times", Demand.Times.RECORDS)
                .with("demand.from", TripTable.timeOf(0))
                .with("demand.scale", 1.0)
                .with("demand.resample", false)
                .with("demand.modeChoice", hasHailShare(fitted))
                .with("demand.hailShare", 1.0)
                .with("equilibrium.adaptation", 0.0)
                .with("run.accounting", Run.Accounting.STEADY)
                .with("traffic.fleetCongests", countsFleets && !weightless)
                .with("changes", List.of());
        choose(days, day, fitted.demand().scale(), length.toSeconds());
        if (!requests.isEmpty()) {
            hailShare = Market.of(scenario, place.withTrips(table(days.table())))
                    .observedBy(this::on)
                    .run(scenario.run().seed() + day, Engine.inline())
                    .responses()
                    .getOrDefault("demand.hailShare", 1.0);
        }
    }

    /** Otherwise all travelers hail, or each decides on their own quote. */
    static boolean hasHailShare(Scenario scenario) {
        return scenario.demand().modeChoice() && scenario.passengers().priceSensitivity() == null;
    }

    private void choose(Days days, int day, double scale, long seconds) {
        long start = scenario.run().startTime().toSeconds();
        days.trips().forEach(trip -> {
            long pickup = days.table().pickup(trip);
            long second = Math.floorMod(pickup - start, DAY);
            double copies = scale / Math.max(1, days.times(Days.hourOf(pickup)));
            double place = Days.lot(trip) - day * copies;
            for (int copy = 0; second < seconds && place >= 0 && copy + place < copies; copy++) {
                requests.add(new Request((second + copy * COPY_DELAY) % seconds, trip, copy > 0));
            }
        });
        requests.sort(Comparator.comparingLong(Request::second));
    }

    private TripTable table(TripTable records) {
        return records.select(
                requests.stream().mapToInt(Request::trip).toArray(),
                requests.stream().mapToLong(Request::second).toArray());
    }

    private void on(long time, Event event) {
        if (event instanceof MarketEvent.Requested request && isMeasured(request.trip())) {
            requested++;
        } else if (event instanceof MarketEvent.Boarded ride && isMeasured(ride.trip())) {
            boarded++;
            if (!scenario.speedsVary()) {
                add(ride.trip(), ride.trip().rideMillis(), ride.fare());
            }
        } else if (event instanceof MarketEvent.DroppedOff end
                && isMeasured(end.ride().trip())) {
            add(end.ride().trip(), end.at() - end.ride().at(), end.fare());
        } else if (event instanceof MarketEvent.Flowed step && time <= end()) {
            int hour = Days.hourOf((scenario.run().startTime().toMillis() + time - step.millis()) / 1000);
            double span = (double) step.millis();
            millis[step.zone()][hour] += span;
            speed[step.zone()][hour] += span * step.speed();
            vehicles[step.zone()][hour] += span * (step.background() + (countsFleets ? step.fleet() : 0));
        }
    }

    private long end() {
        return scenario.run().warmUp().plus(scenario.run().duration()).toMillis();
    }

    private boolean isMeasured(Trip trip) {
        return trip.requestTime() >= scenario.run().warmUp().toMillis() && trip.requestTime() < end();
    }

    private void add(Trip trip, long rideMillis, double fare) {
        // Travelers are numbered from 1, in the order in which they set out.
        Request request = requests.get((int) trip.id() - 1);
        if (!request.isCopy() && Days.isHeldOut(request.trip())) {
            heldOut.add(new Outcome(request.trip(), trip.metres() / 1000, rideMillis / 1000.0, fare));
        }
    }

    /** The served trips of the measured window that were kept out of the fit. */
    List<Outcome> heldOut() {
        return heldOut;
    }

    /** The share of the window's requests that got a ride. NaN if it had none. */
    double served() {
        return (double) boarded / requested;
    }

    /** The share of all travelers who would hail at the costs of this run. It is 1 without mode choice. */
    double hailShare() {
        return hailShare;
    }

    /** Whether a congested run reached that hour. */
    boolean reached(int hour) {
        return Arrays.stream(millis).anyMatch(zone -> zone[hour] > 0);
    }

    /** The mean, in meters a second. */
    double speed(int zone, int hour) {
        return speed[zone][hour] / millis[zone][hour];
    }

    /** The mean number of those that count in the density of the scenario as it was given. */
    double vehicles(int zone, int hour) {
        return vehicles[zone][hour] / millis[zone][hour];
    }
}
