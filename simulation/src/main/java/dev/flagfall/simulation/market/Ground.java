package dev.flagfall.simulation.market;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.dispatch.Matching;
import org.jspecify.annotations.Nullable;

/** What all replications of a scenario start from, and share. */
record Ground(Roads roads, Matching matching, @Nullable TripTable trips) {
    static Ground of(Scenario scenario, Place place) {
        return new Ground(Roads.of(scenario, place), Matching.of(scenario.dispatch(), place.network()), place.trips());
    }
}
