package dev.flagfall.simulation.transit;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.scenario.Scenario;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A city's roads and feed. Policies that leave transit as it is share one router, with the journeys found so far. */
public final class CityTransit {
    private final RoadNetwork roads;
    private final TransitNetwork feed;
    private List<Object> lastKeys = List.of();
    private @Nullable TransitRouter last;

    public CityTransit(RoadNetwork roads, TransitNetwork feed) {
        this.roads = roads;
        this.feed = feed;
    }

    /** What is wrong with the scenario's own lines, by key. */
    public Map<String, String> mistakes(Scenario scenario) {
        return WrittenLines.mistakes(scenario.transit(), roads);
    }

    /** For a scenario without such mistakes. */
    public synchronized TransitRouter router(Scenario scenario) {
        List<Object> keys = List.of(scenario.transit(), scenario.passengers().valueOfTimePerMinute());
        if (last == null || !keys.equals(lastKeys)) {
            last = new TransitRouter(scenario, roads, feed);
            lastKeys = keys;
        }
        return last;
    }
}
