package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.routing.Router;
import dev.flagfall.simulation.traffic.ZoneMap;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import java.util.Objects;

/** A network with everything that is worked out from it once and shared by all replications. */
record Roads(RoadNetwork network, Router router, ZoneMap zones, ZoneSpeed speed) {
    static Roads of(Scenario scenario, Place place) {
        RoadNetwork network = place.network();
        var speed = Objects.requireNonNull(
                ZoneSpeed.STRATEGIES.get(scenario.traffic().speed()));
        return new Roads(
                network,
                place.router(),
                new ZoneMap(network, scenario.traffic().zones()),
                speed.apply(scenario.traffic()));
    }
}
