package dev.flagfall.simulation.market;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.engine.Host;
import dev.flagfall.simulation.engine.Schedule;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.kpi.Ledger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The market model: it peoples a city with agents, runs them, and reads the KPIs off their events. */
public final class Market implements Model {
    private final Scenario scenario;
    private final Roads roads;
    private final @Nullable TripTable trips;
    private final Splits splits;
    private final Event.Listener listener;

    private Market(Roads roads, @Nullable TripTable trips, Splits splits, Event.Listener listener) {
        this.scenario = splits.scenario();
        this.roads = roads;
        this.trips = trips;
        this.splits = splits;
        this.listener = listener;
    }

    public static Market of(Scenario scenario, Place place) {
        return new Market(
                Roads.of(scenario, place), place.trips(), new Splits(scenario, Map.of()), (time, event) -> {});
    }

    /** The same market, telling that listener of every event. */
    public Market observedBy(Event.Listener observer) {
        return new Market(roads, trips, splits, observer);
    }

    @Override
    public Market at(Map<String, Double> values) {
        return new Market(roads, trips, new Splits(scenario, Map.copyOf(values)), listener);
    }

    @Override
    public List<Unknown> unknowns() {
        return splits.unknowns();
    }

    @Override
    public Replication run(long seed, Engine engine) {
        Timeline timeline = Timeline.of(scenario);
        Ledger ledger = new Ledger(scenario, splits.hailShare(), splits.appVehicles());
        Schedule schedule = new Schedule((time, event) -> {
            ledger.on(time, event);
            listener.on(time, event);
        });
        populate(schedule, timeline, seed);
        boolean followsUp = scenario.run().accounting() == Run.Accounting.STEADY;
        long latest = timeline.end() + (followsUp ? scenario.run().followUp().toMillis() : 0);
        try (Host host = engine.host(schedule)) {
            // The tick after the window brings in requests made just before it closed.
            long time = followsUp ? Math.min(latest, timeline.tickFrom(timeline.end())) : timeline.end();
            host.runUntil(time);
            while (time < latest && ledger.passengers().unresolved() > 0) {
                time = Math.min(latest, timeline.tickFrom(time + 1));
                host.runUntil(time);
            }
        }
        return new Replication(
                ledger.kpis(), ledger.series().rows(), ledger.series().trends(), splits.responses(ledger));
    }

    private void populate(Schedule schedule, Timeline timeline, long seed) {
        Address<Dispatcher.Message> dispatcher = schedule.reserve();
        List<Address<Zone.Message>> zones = Stream.generate(schedule::<Zone.Message>reserve)
                .limit(roads.zones().zones())
                .toList();
        World world = new World(scenario, List.copyOf(scenario.fleets().values()), timeline, roads, dispatcher, zones);
        schedule.add(dispatcher, new Dispatcher(world, stream(seed, "dispatcher")), new Dispatcher.Start());
        for (int zone = 0; zone < zones.size(); zone++) {
            schedule.add(zones.get(zone), new Zone(world, zone), Zone.Duty.START);
        }
        Travelers travelers = trips == null
                ? Travelers.uniform(scenario.demand(), roads.network().nodes(), stream(seed, "demand"))
                : Travelers.recorded(scenario.demand(), trips, stream(seed, "demand"));
        DemandSource source =
                new DemandSource(world, travelers, splits.hailShare(), RandomStream.derive(seed, "travelers"));
        schedule.add(schedule.reserve(), source, DemandSource.Message.START);
        addVehicles(schedule, world, travelers, seed);
    }

    /** A vehicle's stream rests on its fleet's name and its number there, so resizing one fleet disturbs no other. */
    private void addVehicles(Schedule schedule, World world, Travelers travelers, long seed) {
        List<String> names = List.copyOf(scenario.fleets().keySet());
        List<Integer> appVehicles = splits.appVehicles();
        int id = 0;
        for (int fleet = 0; fleet < names.size(); fleet++) {
            long fleetSeed = RandomStream.derive(seed, "fleets." + names.get(fleet));
            for (int number = 0; number < world.fleets().get(fleet).size(); number++) {
                RandomStream own = new RandomStream(RandomStream.derive(fleetSeed, number));
                Vehicle.Start start = new Vehicle.Start(travelers.somewhere(own));
                Crew crew = new Crew(fleet, number < appVehicles.get(fleet));
                schedule.add(schedule.reserve(), new Vehicle(world, id++, crew, own), start);
            }
        }
    }

    private static RandomStream stream(long seed, String name) {
        return new RandomStream(RandomStream.derive(seed, name));
    }
}
