package dev.flagfall.simulation;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.City;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.routing.Router;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's city and demand files hold, with the routes found so far. Policies can share one.
 *
 * @param trips null where the demand is generated
 */
public record Place(
        RoadNetwork network, Router router, @Nullable TripTable trips) {
    public static Place of(Scenario scenario, RoadNetwork network, @Nullable TripTable trips) {
        return new Place(network, Router.of(network, scenario.traffic().routing()), trips);
    }

    /** The scenario's generated grid, without records. */
    public static Place grid(Scenario scenario) {
        City.Grid grid = scenario.city().grid();
        return of(scenario, RoadNetwork.grid(grid.size(), grid.block(), grid.speed()), null);
    }
}
