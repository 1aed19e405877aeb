package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.simulation.Actors;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent.Began;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.Canceled;
import dev.flagfall.simulation.events.MarketEvent.Compensated;
import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.Earned;
import dev.flagfall.simulation.events.MarketEvent.Enlisted;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Relocated;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.kpi.TripLog;
import dev.flagfall.simulation.market.Town.Outcome;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds in every market. Most cases run on random networks with random settings. */
class InvariantsTest {
    static IntStream towns() {
        return Town.seeds(60);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void bothHostsGiveTheSameEventsAndKpis(int threads) {
        Engine actors = Engine.actors(Actors.onThreads(threads), Engine.SILENCE_LIMIT);
        List<Town> towns = new ArrayList<>(List.of(Town.hangzhou().set("traffic.zones=4")));
        Town.seeds(8).mapToObj(Town::random).forEach(towns::add);

        for (Town town : towns) {
            Outcome inline = town.run(7, Engine.inline());
            assertThat(inline.log()).isNotEmpty();
            assertThat(town.run(7, actors)).isEqualTo(inline);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1001, 1002, 1003})
    void aRunDoesNotDependOnWhatEarlierRunsLeftInTheCaches(int seed) {
        Market used = Town.random(seed).market();
        Replication other = used.run(2, Engine.inline());

        assertThat(used.run(1, Engine.inline()))
                .isEqualTo(Town.random(seed).run().replication())
                .isNotEqualTo(other);
    }

    @Test
    void twoPoliciesMeetTheSameTravelers() {
        List<Requested> before = Town.hangzhou().run().all(Requested.class);
        Town capped = Town.hangzhou().set("fleets.rideHail.size=835 fleets.taxi.fare.perKm=4");

        assertThat(new HashSet<>(capped.run().all(Requested.class))).isEqualTo(new HashSet<>(before));
        Set<Requested> fewer =
                new HashSet<>(capped.set("demand.hailShare=0.4").run().all(Requested.class));
        assertThat((double) fewer.size()).isCloseTo(0.8 * before.size(), withinPercentage(3));
        assertThat(new HashSet<>(before).containsAll(fewer)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("towns")
    void everyRequestHasOneOutcome(int seed) {
        Town town = Town.random(seed).set("run.accounting=steady");
        Outcome run = town.run();

        Set<Trip> open = new HashSet<>();
        for (Town.Entry entry : run.log()) {
            if (entry.event() instanceof Requested request) {
                assertThat(open.add(request.trip())).isTrue();
            } else if (entry.event() instanceof Boarded ride) {
                assertThat(open.remove(ride.trip())).isTrue();
                assertThat(ride.answeredAt()).isBetween(ride.trip().requestTime(), ride.at());
            } else if (entry.event() instanceof GaveUp gaveUp) {
                assertThat(open.remove(gaveUp.trip())).isTrue();
            }
        }
        Timeline timeline = Timeline.of(town.scenario());
        open.removeIf(trip -> !timeline.measuresRequest(trip.requestTime()));
        assertThat(run.kpi("served") + run.kpi("abandoned") + open.size()).isEqualTo(run.kpi("requests"));
        assertThat(run.kpi("unresolved")).isEqualTo(open.size());
        // Only gridlock can keep a pickup from ending within the follow-up.
        if (run.all(Flowed.class).stream().noneMatch(Flowed::gridlocked)) {
            assertThat(open).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("towns")
    void everyVehicleIsInOneStateAndCarriesOnePassengerAtATime(int seed) {
        Town town = Town.random(seed);
        Outcome run = town.run();
        Map<Integer, Activity> states = new HashMap<>();
        run.all(Began.class)
                .forEach(began -> assertThat(states.put(began.vehicle(), began.activity()))
                        .isEqualTo(began.was()));
        Map<Integer, Crew> crews = new HashMap<>();
        run.all(Enlisted.class)
                .forEach(move ->
                        assertThat(crews.put(move.vehicle(), move.crew())).isEqualTo(move.was()));
        assertThat(states.keySet()).isNotEmpty().isEqualTo(crews.keySet());
        states.forEach((vehicle, state) -> assertThat(state == null).isEqualTo(crews.get(vehicle) == null));
        Map<Integer, Long> freeAt = new HashMap<>();
        Map<Boarded, Long> arrivals =
                run.all(DroppedOff.class).stream().collect(Collectors.toMap(DroppedOff::ride, DroppedOff::at));
        for (Boarded ride : run.all(Boarded.class)) {
            // Both times are rounded to the millisecond.
            assertThat(ride.at() + 1).isGreaterThanOrEqualTo(freeAt.getOrDefault(ride.vehicle(), 0L));
            long asQuoted = town.scenario().speedsVary()
                    ? Long.MAX_VALUE
                    : ride.at() + ride.trip().rideMillis();
            freeAt.put(ride.vehicle(), arrivals.getOrDefault(ride, asQuoted));
        }
    }

    @ParameterizedTest
    @MethodSource("towns")
    void moneyPaidIsMoneyReceived(int seed) {
        Outcome run = Town.random(seed).run();

        double paid = run.all(Boarded.class).stream().mapToDouble(Boarded::fare).sum()
                + run.all(Canceled.class).stream()
                        .mapToDouble(Canceled::penalty)
                        .sum()
                + run.all(DroppedOff.class).stream()
                        .mapToDouble(end -> end.fare() - end.ride().fare())
                        .sum();
        double received = run.all(Earned.class).stream()
                .mapToDouble(earned -> earned.driver() + earned.platform())
                .sum();
        assertThat(received).isCloseTo(paid, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("towns")
    void everyBackgroundCarIsInOneZoneUntilItArrives(int seed) {
        Town town = Town.random(seed);
        List<Flowed> steps = town.run().all(Flowed.class);
        int zones = town.scenario().traffic().zones();

        long underWay = 0;
        for (int first = 0; first < steps.size(); first += zones) {
            List<Flowed> step = steps.subList(first, first + zones);
            assertThat(step.stream().mapToLong(Flowed::background).sum()).isEqualTo(underWay);
            assertThat(step).allMatch(zone -> zone.queued() >= 0 && zone.queued() <= zone.vehicles());
            underWay += step.stream()
                    .mapToLong(zone -> zone.setOut() - zone.arrived())
                    .sum();
        }
        assertThat(steps.isEmpty()).isNotEqualTo(town.scenario().traffic().congests());
    }

    @Test
    void theCongestedTownsReachEveryOutcome() {
        Set<Channel> channels = new HashSet<>();
        Set<Class<?>> kinds = new HashSet<>();
        Town.seeds(40).skip(40).mapToObj(seed -> Town.random(seed).run()).forEach(run -> {
            run.all(Boarded.class).forEach(ride -> channels.add(ride.channel()));
            run.log().forEach(entry -> kinds.add(entry.event().getClass()));
        });
        assertThat(kinds).contains(DroppedOff.class, Relocated.class, Compensated.class, Flowed.class);

        assertThat(channels).containsExactlyInAnyOrder(Channel.values());
    }

    @Test
    void kpisSeriesAndTripTableAgreeBecauseTheyComeFromTheSameEvents() {
        Town town = Town.hangzhou();
        Outcome run = town.run();
        List<TripLog.Row> rows = new ArrayList<>();
        TripLog log = new TripLog(town.scenario(), town.place().network(), rows::add);
        run.log().forEach(entry -> log.on(entry.time(), entry.event()));
        log.finish();

        double[] waits = rows.stream()
                .filter(row -> row.boarded() != null)
                .mapToDouble(row -> (row.boarded() - row.requested()) / 60)
                .sorted()
                .toArray();
        double cost = rows.stream()
                .filter(row -> row.cost() != null)
                .mapToDouble(TripLog.Row::cost)
                .sum();
        double servedInSeries = run.replication().series().stream()
                .flatMap(row -> row.values().stream())
                .filter(value -> value.name().equals("served"))
                .mapToDouble(Kpi::value)
                .sum();
        assertThat(run.kpi("requests")).isEqualTo(rows.size());
        assertThat(run.kpi("served")).isEqualTo(waits.length).isEqualTo(servedInSeries);
        assertThat(run.kpi("totalPassengerCost")).isCloseTo(cost, within(1e-6));
        assertThat(run.kpi("waitTime.median")).isCloseTo(waits[(waits.length - 1) / 2], withinPercentage(0.2));
        assertThat(run.kpi("waitTime.p90"))
                .isCloseTo(waits[(int) Math.ceil(0.9 * waits.length) - 1], withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "traffic.speed=constant",
                "traffic.speed=mfd traffic.background.perMinute=50 relocation.enabled=true fleets.rideHail.cruising=mixed fleets.rideHail.shifts=[1,0.5,1,0.7] dispatch.beforeDropOff=1km"
            })
    void memoryDoesNotGrowWithSimulatedTime(String keys) {
        Town town = Town.hangzhou()
                .set("run.endless=true run.accounting=steady demand.perMinute=200 traffic.zones=4")
                .set("fleets.rideHail.size=400 fleets.taxi.size=300")
                .set(keys);
        List<Long> bytes = new ArrayList<>();

        try (LiveMarket live = new LiveMarket(town.scenario(), town.place(), 1, Engine.inline(), (time, event) -> {})) {
            for (long hours : List.of(10L, 100L)) {
                while (live.now() < hours * 3_600_000) {
                    live.step();
                }
                ManagementFactory.getMemoryMXBean().gc();
                bytes.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }
        }

        // Over 450,000 passengers pass between the two weighings, so even one long apiece would show.
        assertThat(bytes.get(1) - bytes.get(0)).isLessThan(450_000L * Long.BYTES);
    }

    @Test
    void unitsExistOnlyAtTheEdge() {
        Outcome metric = Town.hangzhou()
                .set("city.grid.block=304.8m city.grid.speed=8.9408m/s run.duration=900s")
                .run();

        assertThat(Town.hangzhou()
                        .set("city.grid.block=1000ft city.grid.speed=20mph run.duration=0.25h")
                        .run()
                        .kpi("passengerCost"))
                .isCloseTo(metric.kpi("passengerCost"), within(1e-9));
    }
}
