package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.demand.TripEnds;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.fork.Shared;
import java.util.List;
import java.util.Objects;

/**
 * What all replications of a scenario start from, and share.
 *
 * @param cruising by fleet
 */
@Shared
record Ground(Place place, Roads roads, TripEnds ends, Matching matching, List<Cruising> cruising) {

    static Ground of(Scenario scenario, Place place) {
        Roads roads = Roads.of(scenario, place);
        TripEnds ends = TripEnds.of(scenario.city(), place.network());
        Travelers sample = Travelers.of(scenario, ends, place.trips(), new RandomStream(0), 0);
        List<Cruising> cruising = scenario.fleets().values().stream()
                .map(fleet -> Objects.requireNonNull(Cruising.STRATEGIES.get(fleet.cruising()))
                        .create(fleet.idle(), roads.zones(), sample))
                .toList();
        return new Ground(place, roads, ends, Matching.of(scenario, place.network(), roads.zones()), cruising);
    }

    List<String> zoneNames() {
        return roads.zones().names();
    }
}
