package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Schedule;
import java.util.List;
import java.util.stream.Stream;

/** Peoples a city with agents, and tells them when the market's terms change. */
final class Population {
    private final Schedule schedule;
    private final Ground ground;
    private final long demandSeed;
    private final Address<DemandSource.Message> source;
    private final Roster roster;
    private World world;

    Population(Schedule schedule, Ground ground, Splits splits, long seed) {
        this.schedule = schedule;
        this.ground = ground;
        demandSeed = RandomStream.derive(seed, "demand");
        Address<Dispatcher.Message> dispatcher = schedule.reserve();
        List<Address<Zone.Message>> zones = Stream.generate(schedule::<Zone.Message>reserve)
                .limit(ground.roads().zones().zones())
                .toList();
        world = World.of(splits.scenario(), ground.roads(), dispatcher, zones);

        RandomStream luck = new RandomStream(RandomStream.derive(seed, "dispatcher"));
        schedule.add(dispatcher, new Dispatcher(world.timeline(), ground.matching(), luck), new Dispatcher.Start());
        for (int zone = 0; zone < zones.size(); zone++) {
            schedule.add(zones.get(zone), new Zone(world, zone), Zone.Duty.START);
        }
        Travelers travelers = travelers(demandSeed, 0);
        DemandSource.Terms terms = new DemandSource.Terms(world, splits.hailShare());
        source = schedule.reserve();
        schedule.add(
                source,
                new DemandSource(terms, travelers, RandomStream.derive(seed, "travelers")),
                DemandSource.Duty.START);
        roster = new Roster(schedule, world, travelers, seed);
        roster.fill(world, splits.appVehicles());
    }

    private Travelers travelers(long seed, long from) {
        return Travelers.of(
                world.scenario(), ground.roads().network().nodes(), ground.trips(), new RandomStream(seed), from);
    }

    /** Passengers who have made their requests are not told, and so keep the terms that they were quoted. */
    void adopt(Splits splits, long now) {
        Scenario before = world.scenario();
        Scenario after = splits.scenario();
        world = World.of(after, ground.roads(), world.dispatcher(), world.zones());
        schedule.tell(source, new DemandSource.Terms(world, splits.hailShare()));
        if (!after.demand().equals(before.demand())) {
            schedule.tell(source, new DemandSource.Flow(travelers(RandomStream.derive(demandSeed, now), now + 1)));
        }
        if (!after.dispatch().equals(before.dispatch())) {
            Matching matching = Matching.of(after.dispatch(), ground.roads().network());
            schedule.tell(world.dispatcher(), new Dispatcher.Terms(world.timeline(), matching));
            tellZones(new Zone.Retime(world.timeline()));
        }
        roster.fill(world, splits.appVehicles());
    }

    void tellZones(Zone.Message message) {
        world.zones().forEach(zone -> schedule.tell(zone, message));
    }
}
