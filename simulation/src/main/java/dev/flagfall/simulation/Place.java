package dev.flagfall.simulation;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.city.ZoneTable;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.routing.Router;
import dev.flagfall.simulation.transit.CityTransit;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's city and demand files hold, with the routes found so far. Policies can share one.
 *
 * @param trips null where the demand is generated
 * @param background null where other cars are generated
 * @param zones null where the network is split automatically
 */
public record Place(
        RoadNetwork network,
        Router router,
        @Nullable TripTable trips,
        @Nullable TripTable background,
        @Nullable ZoneTable zones,
        CityTransit transit) {

    public static Place of(Scenario scenario, RoadNetwork network, @Nullable TripTable trips) {
        Traffic traffic = scenario.traffic();
        return new Place(
                network,
                Router.of(network, traffic.routing(), traffic.routeMemory()),
                trips,
                null,
                null,
                new CityTransit(network, TransitNetwork.NONE));
    }

    public Place with(@Nullable TripTable otherCars, @Nullable ZoneTable assignment) {
        return new Place(network, router, trips, otherCars, assignment, transit);
    }

    public Place withTrips(TripTable others) {
        return new Place(network, router, others, background, zones, transit);
    }

    public Place withFeed(TransitNetwork feed) {
        return new Place(network, router, trips, background, zones, new CityTransit(network, feed));
    }

    /** The scenario's generated grid, without records. */
    public static Place grid(Scenario scenario) {

        return of(scenario, scenario.city().grid().roads(), null);
    }
}
