package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Timeline;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** What every agent knows, and none can change. It is replaced when a lever or a price moves, so its fleets have constant prices. */
record World(
        Scenario scenario,
        List<Fleet> fleets,
        Timeline timeline,
        Roads roads,
        Address<Dispatcher.Message> dispatcher,
        List<Address<Zone.Message>> zones) {

    static World of(
            Scenario scenario,
            Roads roads,
            Address<Dispatcher.Message> dispatcher,
            List<Address<Zone.Message>> zones,
            long now) {
        return new World(scenario, Periods.fleets(scenario, now), Timeline.of(scenario), roads, dispatcher, zones);
    }

    /** With each fleet's fare multiplied. */
    World surged(List<Double> multipliers) {
        List<Fleet> dearer = IntStream.range(0, fleets.size())
                .mapToObj(i -> fleets.get(i).surged(multipliers.get(i)))
                .toList();
        return new World(scenario, dearer, timeline, roads, dispatcher, zones);
    }

    Address<Zone.Message> zoneAt(int node) {
        return zones.get(roads.zones().ofNode(node));
    }

    /** Whether the platform learns the speeds and queues at that time. */
    boolean reportsSpeedsAt(long time) {
        return timeline.isEvery(Duration.ofMinutes(1), time);
    }

    /** Whether the dispatcher plans relocations at that time. */
    boolean relocatesAt(long time) {
        return scenario.relocation().enabled()
                && timeline.isEvery(scenario.relocation().interval(), time);
    }
}
