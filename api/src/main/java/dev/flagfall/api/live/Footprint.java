package dev.flagfall.api.live;

import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of the most memory that a run holds, under all of its changes.
 *
 * @param fixed the bytes of its city, its vehicles and the travelers of one step
 * @param passengers how many are expected to wait at once
 */
record Footprint(long fixed, long passengers) {
    static final int MAX_VEHICLES = 500_000;

    /** A run's history, updates and threads. */
    static final long BASE_BYTES = 3L << 20;

    /** An agent with its actor and its mail. */
    private static final long AGENT_BYTES = 2000;

    private static final long NODE_BYTES = 600;
    private static final long ROUTE_LINK_BYTES = 16;
    private static final long TRIP_BYTES = 44;

    /** Routes and neighborhoods are cached by pair of nodes, within budgets of their own. */
    private static final long PAIR_BYTES = 14;

    private static final long NEIGHBORHOOD_BYTES = 72L << 20;

    /** A background car with its route. */
    private static final long CAR_BYTES = 300;

    /** A congested zone's figures, in the history and the time series. */
    private static final long ZONE_BYTES = 70_000;

    /** Few of a large demand wait out their patience, so the room for more is claimed only as they come. */
    private static final long MOST_AWAITED = 50_000;

    /** From the sizes of its files, whose import takes about as much memory as their text. */
    static long bytesToRead(Scenario scenario) {
        Path network = scenario.city().network();
        long side = scenario.city().grid().size();
        long tables = scenario.files().values().stream()
                .filter(file -> !file.equals(network))
                .mapToLong(Footprint::textBytes)
                .sum();
        return (network == null ? side * side * NODE_BYTES : 2 * textBytes(network)) + tables / 2;
    }

    /** For one replication. The models without agents hold little more than they read. */
    static long bytesToRun(Setup setup) {
        return setup.isMarket() ? of(setup.scenario(), setup.place()).bytes(0, 0) : bytesToRead(setup.scenario());
    }

    private static long textBytes(Path path) {
        return InputFiles.readFor(path).stream()
                .mapToLong(
                        file -> file.toFile().length() * (file.toString().matches(".*\\.(gz|zip|parquet|pbf)") ? 6 : 1))
                .sum();
    }

    /** Throws an {@link InputException} if there are too many vehicles at any time. */
    static Footprint of(Scenario scenario, Place place) {
        long vehicles = vehicles(scenario);
        double demand = demand(scenario.demand());
        double traffic = demand(cars(scenario));
        Scenario changed = scenario;
        for (Change change : scenario.changes()) {
            changed = change.applyTo(changed);
            vehicles = Math.max(vehicles, vehicles(changed));
            demand = Math.max(demand, demand(changed.demand()));
            traffic = Math.max(traffic, demand(cars(changed)));
        }
        if (vehicles > MAX_VEHICLES) {
            String message = String.format(
                    Locale.ROOT, "a live run has at most %,d vehicles, and this has %,d", MAX_VEHICLES, vehicles);
            throw new InputException(List.of(new Problem("run", 0, "fleets", message)));
        }
        long nodes = place.network().nodes();
        long city = nodes * NODE_BYTES
                + Math.min(
                        NEIGHBORHOOD_BYTES + ((long) scenario.traffic().routeMemory() << 20),
                        nodes * nodes * PAIR_BYTES)
                + (place.trips() == null ? 0 : place.trips().size() * TRIP_BYTES)
                + (place.background() == null ? 0 : place.background().size() * TRIP_BYTES)
                + (scenario.traffic().congests()
                        ? ZoneMap.names(scenario, place).size() * ZONE_BYTES
                        : 0);
        // Where speeds vary, a passenger stays an agent for the ride.
        long vehicleBytes = (scenario.speedsVary() ? 2 : 1) * AGENT_BYTES
                + Math.round(Math.sqrt((double) nodes) * ROUTE_LINK_BYTES);
        Duration step = scenario.run().step();
        double inOneStep = demand * busiest(scenario.demand(), place.trips(), step);
        double carsInOneStep =
                scenario.traffic().hasBackground() ? traffic * busiest(cars(scenario), place.background(), step) : 0;
        double awaited = demand
                * busiest(
                        scenario.demand(),
                        place.trips(),
                        step.plus(scenario.passengers().patience()));
        return new Footprint(
                BASE_BYTES
                        + city
                        + vehicles * vehicleBytes
                        + Math.round(inOneStep * AGENT_BYTES + carsInOneStep * CAR_BYTES),
                (long) Math.min(MOST_AWAITED, awaited));
    }

    private static long vehicles(Scenario scenario) {
        return scenario.fleets().values().stream().mapToLong(Fleet::size).sum();
    }

    private static Demand cars(Scenario scenario) {
        return scenario.traffic().background().asDemand(scenario.demand());
    }

    /** The factor of the demand that levers can change. */
    private static double demand(Demand demand) {
        return demand.scale()
                * (demand.replays() ? 1 : demand.perMinute() + demand.peak().perMinute());
    }

    /** The most travelers in such a span, for each unit of {@link #demand}. */
    private static double busiest(Demand demand, @Nullable TripTable trips, Duration span) {
        if (trips == null || !demand.replays()) {
            List<Double> profile = demand.profile();
            return (profile == null ? 1 : Collections.max(profile)) * span.toMillis() / 60_000;
        }
        int most = 0;
        for (int first = 0, last = 0; last < trips.size(); last++) {
            while (trips.pickup(last) - trips.pickup(first) > span.toSeconds()) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }

    /** While that many passengers wait, and that many background cars are on the road. */
    long bytes(long waiting, long cars) {
        return fixed + Math.max(passengers, waiting) * AGENT_BYTES + cars * CAR_BYTES;
    }
}
