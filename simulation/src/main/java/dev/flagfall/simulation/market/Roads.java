package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.fork.Shared;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.traffic.Timetable;
import dev.flagfall.simulation.traffic.ZoneMap;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import dev.flagfall.simulation.transit.TransitRouter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network with everything that is worked out from it once and shared by all replications.
 *
 * @param speeds by zone
 * @param timetables by zone
 * @param transit null where a flat formula stands for it
 */
@Shared
record Roads(
        RoadNetwork network,
        Conditions freeFlow,
        ZoneMap zones,
        List<ZoneSpeed> speeds,
        List<Timetable> timetables,
        boolean speedsVary,
        @Nullable TransitRouter transit) {

    static Roads of(Scenario scenario, Place place) {
        ZoneMap zones = ZoneMap.of(scenario, place);
        var strategy = Objects.requireNonNull(
                ZoneSpeed.STRATEGIES.get(scenario.traffic().speed()));
        List<ZoneSpeed> speeds = IntStream.range(0, zones.zones())
                .mapToObj(zone ->
                        strategy.apply(scenario.inZone(zones.names().get(zone)).traffic(), zones.linkSpeed(zone)))
                .toList();
        Conditions freeFlow = Conditions.freeFlow(
                place.network(), place.router(), scenario.traffic().speedFactor());
        List<Timetable> timetables = IntStream.range(0, zones.zones())
                .mapToObj(zone -> Timetable.of(scenario, zones, zone))
                .toList();
        TransitRouter transit =
                scenario.transit().hasNetwork() ? place.transit().router(scenario) : null;
        return new Roads(place.network(), freeFlow, zones, speeds, timetables, scenario.speedsVary(), transit);
    }
}
