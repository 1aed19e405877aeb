package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.ZoneTable;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Networks;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.Records;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds a market in a few calls, and runs it. */
final class Town {
    private static final int CONGESTED = 1000;

    record Entry(long time, Event event) {}

    record Outcome(Replication replication, List<Entry> log) {
        Double kpi(String name) {
            return replication.kpis().stream()
                    .filter(kpi -> kpi.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .value();
        }

        <E extends Event> List<E> all(Class<E> type) {
            return log.stream()
                    .map(Entry::event)
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
        }

        List<Long> timesOf(Class<? extends Event> type) {
            return log.stream()
                    .filter(entry -> type.isInstance(entry.event()))
                    .map(Entry::time)
                    .toList();
        }
    }

    private Settings settings;
    private RoadNetwork network;
    private Records records;
    private Records cars;
    private ZoneTable zones;

    private Town(Settings settings) {
        this.settings = settings;
    }

    static Town hangzhou() {
        return new Town(Settings.load("hangzhou"));
    }

    /** A one-way ring of ten nodes a minute apart, run for half an hour. Every vehicle starts at node 0. */
    static Town ring() {
        Town town = new Town(Settings.empty())
                .set("city.network=ring.json demand.trips=trips.csv demand.from=1970-01-01T00:00")
                .set("run.warmUp=0 run.duration=30m run.step=1m dispatch.radius=10km")
                .set("passengers.valueOfTimePerMinute=1");
        town.network = Networks.ring(10);
        // Vehicles start where records begin, so many are put at node 0, before the run.
        town.records = new Records();
        for (int i = 0; i < 10_000; i++) {
            town.records.trip(-1, 0, 1);
        }
        return town;
    }

    /** A market on uneven links, with a random mix of every setting that changes how the agents interact. */
    static Town random(int seed) {
        Random random = new Random(seed * 7919L + 1_000_003);
        Town town = hangzhou()
                .set("run.duration=20m demand.modeChoice=false passengers.cancelRegret=0")
                .set("fleets.rideHail.cancelPenalty=0.25 fleets.taxi.fare.perKm=2.6")
                .set("demand.perMinute=" + (3 + random.nextInt(30)))
                .set("fleets.rideHail.size=" + random.nextInt(40))
                .set("fleets.taxi.size=" + (2 + random.nextInt(40)))
                .set("traffic.zones=" + (1 + random.nextInt(9)))
                .setOneOf("run.accounting", random, "paper", "steady")
                .setOneOf("run.warmUp", random, "0", "5m", "100s")
                .setOneOf("run.step", random, "7s", "15s", "1m", "3m")
                .setOneOf("dispatch.interval", random, "", "10s", "2m")
                .setOneOf("traffic.speedFactor", random, "1", "0.37", "2.5")
                .setOneOf("traffic.routing", random, "time", "distance")
                .setOneOf("passengers.patience", random, "0", "90s", "10m")
                .setOneOf("fleets.rideHail.cruising", random, "park", "randomWalk")
                .setOneOf("fleets.taxi.cruising", random, "park", "randomWalk", "randomWalk");
        town.network = Networks.tangle(5 + random.nextInt(40), random);
        for (int changes = random.nextInt(12); changes > 0; changes--) {
            town.set("changes." + random.nextInt(1500) + "s." + randomLever(random));
        }
        town.setOneOf("equilibrium.interval", random, "", "4m");
        Town whole = seed < CONGESTED ? town : town.congest(random);
        return seed % 3 == 1 ? whole.priceDynamically(random) : whole;
    }

    private Town priceDynamically(Random random) {
        return set("pricing.period=7m pricing.review=2m fleets.rideHail.fare.perKm=[2,3.5,2.5] demand.peak.at=8m demand.peak.spread=2m")
                .set(
                        "fleets.rideHail.cancelCompensation=[1,0,2] fleets.rideHail.surge.slope=0.2 demand.peak.perMinute=10")
                .setOneOf("fleets.rideHail.wage.perKm", random, "", "[2,1,3]")
                .setOneOf("fleets.rideHail.supply.wantedPerHour", random, "-10", "20")
                .setOneOf("passengers.priceSensitivity", random, "", "0.5", "3");
    }

    /** That many seeds of plain towns, and half as many of those with congestion and all that came with it. */
    static IntStream seeds(int each) {
        return IntStream.concat(IntStream.range(0, each), IntStream.range(CONGESTED, CONGESTED + each / 2));
    }

    private Town congest(Random random) {
        set("traffic.zones=" + (2 + random.nextInt(4)))
                .set("traffic.background.perMinute=" + (1 + random.nextInt(40)))
                .set("relocation.enabled=true relocation.compensation=3 relocation.surplusAbove=" + random.nextInt(8))
                .set("fleets.rideHail.fare.perMinute=0.05 fleets.rideHail.fuel.price=2 run.followUp=1h")
                .setOneOf("traffic.speed", random, "mfd", "mfd", "mfd", "constant")
                .setOneOf("traffic.mfd.criticalDensity", random, "2", "6", "25")
                .setOneOf("traffic.fleetCongests", random, "true", "true", "false")
                .setOneOf("traffic.routing", random, "time", "distance", "current")
                .setOneOf("dispatch.matching", random, "nearest", "dominantZone", "optimal")
                .setOneOf("dispatch.beforeDropOff", random, "0", "600m", "5km")
                .setOneOf("zones.z1.interval", random, "", "13s", "1m")
                .setOneOf("relocation.interval", random, "20s", "2m")
                .setOneOf("relocation.waiting", random, "30s", "10m")
                .setOneOf("passengers.patienceSpread", random, "0", "5m")
                .setOneOf("fleets.rideHail.cruising", random, "park", "mixed", "mixed")
                .setOneOf("fleets.taxi.cruising", random, "randomWalk", "randomWalk", "mixed")
                .setOneOf("fleets.rideHail.idle.stayFor", random, "20s", "10m")
                .setOneOf("city.tripLength", random, "", "1km");
        List<Double> shifts = random.doubles(288).boxed().toList();
        setOneOf("fleets.taxi.shifts", random, "", shifts.toString().replace(" ", ""));
        List<String> levers = List.of(
                "zones.z2.radius=" + random.nextInt(3000) + "m",
                "zones.z2.interval=" + (1 + random.nextInt(90)) + "s",
                "zones.z1.surplusAbove=" + random.nextInt(20),
                "relocation.shortageRatio=" + random.nextDouble(),
                scenario().traffic().congests()
                        ? "traffic.background.scale=" + 2 * random.nextDouble()
                        : "dispatch.matching=optimal");
        levers.forEach(lever -> set("changes." + random.nextInt(2500) + "s." + lever));
        List<String> speeds =
                random.ints(288, 8, 60).mapToObj(speed -> speed + "km/h").toList();
        setOneOf("zones.z1.speeds", random, "", speeds.toString().replace(" ", ""));

        setOneOf("traffic.mfd.queues", random, "true", "true", "false");
        return this;
    }

    static String randomLever(Random random) {
        List<String> levers = List.of(
                "fleets.rideHail.size=" + random.nextInt(40),
                "fleets.taxi.size=" + random.nextInt(40),
                "fleets.rideHail.fare.perKm=" + (2 + random.nextDouble()),
                "fleets.rideHail.cancelPenalty=" + random.nextDouble(),
                "fleets.taxi.driverShare=" + random.nextDouble(),
                "demand.scale=" + 2 * random.nextDouble(),
                "dispatch.radius=" + random.nextInt(4000) + "m",
                "dispatch.interval=" + (1 + random.nextInt(200)) + "s");
        return levers.get(random.nextInt(levers.size()));
    }

    private Town setOneOf(String key, Random random, String... values) {
        return set(key + "=" + values[random.nextInt(values.length)]);
    }

    /** Takes {@code KEY=VALUE} pairs with spaces between them. */
    Town set(String assignments) {
        settings = settings.with("test", List.of(assignments.split(" ")));
        return this;
    }

    Town on(RoadNetwork roads) {
        network = roads;
        return this;
    }

    /** One app car that parks when vacant, at 2 a kilometer. */
    Town withParkedCar() {
        return set("fleets.car.size=1 fleets.car.cruising=park fleets.car.fare.perKm=2");
    }

    /** One taxi without the app, at 2 a kilometer. On the ring it passes node n at minute n. */
    Town withStreetTaxi() {
        return set("fleets.taxi.size=1 fleets.taxi.appShare=0 fleets.taxi.fare.perKm=2");
    }

    Town request(long second, int origin, int destination) {
        records.trip(second, origin, destination);
        return this;
    }

    /** A background trip. */
    Town otherCar(long second, int origin, int destination) {
        if (cars == null) {
            cars = new Records();
            set("traffic.speed=mfd traffic.background.trips=cars.csv traffic.background.from=1970-01-01T00:00");
        }
        cars.trip(second, origin, destination);
        return this;
    }

    /** Takes a letter for each node, which names its zone. */
    Town zoned(String letters) {
        List<String> names = letters.chars()
                .sorted()
                .distinct()
                .mapToObj(Character::toString)
                .toList();
        zones = new ZoneTable(
                names,
                letters.chars()
                        .map(letter -> names.indexOf(Character.toString(letter)))
                        .toArray());
        return set("traffic.zoneFile=zones.csv");
    }

    Scenario scenario() {
        return settings.bind(MarketChecks::of);
    }

    Place place() {
        return network == null
                ? Place.grid(scenario())
                : Place.of(scenario(), network, records == null ? null : records.table())
                        .with(cars == null ? null : cars.table(), zones);
    }

    Market market() {
        return Market.of(scenario(), place());
    }

    Outcome run() {
        return run(1, Engine.inline());
    }

    Outcome run(long seed, Engine engine) {
        List<Entry> log = new ArrayList<>();
        Market observed = market().observedBy((time, event) -> log.add(new Entry(time, event)));
        return new Outcome(observed.run(seed, engine), log);
    }
}
