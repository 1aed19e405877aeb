package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Schedule;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Peoples a city with agents, and tells them when the market's terms change. */
final class Population {
    private final Schedule schedule;
    private final Ground ground;
    private long demandSeed;
    private final Address<DemandSource.Message> source;
    private long backgroundSeed;
    private final @Nullable Address<BackgroundSource.Message> background;
    private final Roster roster;
    private World world;
    private Matching matching;
    private boolean forecast;

    Population(Schedule schedule, Ground ground, Splits splits, Reviews.Findings findings, long seed) {
        this.schedule = schedule;
        this.ground = ground;
        demandSeed = RandomStream.derive(seed, "demand");
        Address<Dispatcher.Message> dispatcher = schedule.reserve();
        List<Address<Zone.Message>> zones = Stream.generate(schedule::<Zone.Message>reserve)
                .limit(ground.roads().zones().zones())
                .toList();
        world = World.of(splits.scenario(), ground.roads(), dispatcher, zones, 0);

        RandomStream luck = new RandomStream(RandomStream.derive(seed, "dispatcher"));
        source = schedule.reserve();
        matching = ground.matching();
        schedule.add(
                dispatcher, new Dispatcher(Dispatcher.Terms.of(world, matching), source, luck), new Dispatcher.Start());
        for (int zone = 0; zone < zones.size(); zone++) {
            schedule.add(zones.get(zone), new Zone(world, zone), Zone.Duty.START);
        }
        Travelers travelers = travelers(demandSeed, 0);
        DemandSource.Terms terms = new DemandSource.Terms(world, splits.hailShare(), findings.waitMinutes());
        schedule.add(
                source,
                new DemandSource(terms, travelers, RandomStream.derive(seed, "travelers")),
                DemandSource.Duty.START);
        backgroundSeed = RandomStream.derive(seed, "background");
        background = world.scenario().traffic().hasBackground() ? schedule.reserve() : null;
        if (background != null) {
            schedule.add(
                    background, new BackgroundSource(world, drivers(backgroundSeed, 0)), BackgroundSource.Duty.START);
        }
        roster = new Roster(schedule, world, travelers, ground.cruising(), seed);
        roster.fill(world, splits.duties(0, findings.turnout()));
    }

    /** Draws those who have not set out yet from another seed. Records are resampled from now on. */
    void redraw(long seed, long now) {
        forecast = true;
        demandSeed = RandomStream.derive(demandSeed, seed);
        backgroundSeed = RandomStream.derive(backgroundSeed, seed);
        schedule.tell(source, new DemandSource.Reseed(seed));
        schedule.tell(source, new DemandSource.Flow(travelers(demandSeed, now + 1)));
        if (background != null) {
            schedule.tell(background, new BackgroundSource.Flow(drivers(backgroundSeed, now + 1)));
        }
    }

    private Scenario drawn(Scenario scenario) {
        return forecast ? scenario.with("demand.resample", true) : scenario;
    }

    private Travelers travelers(long seed, long from) {
        return Travelers.of(
                drawn(world.scenario()), ground.ends(), ground.place().trips(), new RandomStream(seed), from);
    }

    private Travelers drivers(long seed, long from) {
        Scenario scenario = world.scenario();
        Demand cars = scenario.traffic().background().asDemand(scenario.demand());
        return Travelers.of(
                drawn(scenario.with("demand", cars)),
                ground.ends(),
                ground.place().background(),
                new RandomStream(seed),
                from);
    }

    /** Passengers who have made their requests are not told, and so keep the terms that they were quoted. */
    void adopt(Splits splits, Reviews.Findings findings, long now) {
        Scenario before = world.scenario();
        Scenario after = splits.scenario();
        world = World.of(after, ground.roads(), world.dispatcher(), world.zones(), now);
        schedule.tell(source, new DemandSource.Terms(world, splits.hailShare(), findings.waitMinutes()));
        if (!after.demand().equals(before.demand())) {
            schedule.tell(source, new DemandSource.Flow(travelers(RandomStream.derive(demandSeed, now), now + 1)));
        }
        if (background != null && !after.traffic().equals(before.traffic())) {
            schedule.tell(
                    background, new BackgroundSource.Flow(drivers(RandomStream.derive(backgroundSeed, now), now + 1)));
        }
        boolean rematch =
                !after.dispatch().equals(before.dispatch()) || !after.zones().equals(before.zones());
        if (rematch) {
            matching =
                    Matching.of(after, ground.roads().network(), ground.roads().zones());
        }
        if (rematch || !after.traffic().equals(before.traffic())) {
            tellZones(new Zone.Terms(world));
        }
        if (rematch || !after.relocation().equals(before.relocation())) {
            schedule.tell(world.dispatcher(), Dispatcher.Terms.of(world, matching));
        }
        roster.fill(world, splits.duties(now, findings.turnout()));
    }

    void tellZones(Zone.Message message) {
        world.zones().forEach(zone -> schedule.tell(zone, message));
    }
}
