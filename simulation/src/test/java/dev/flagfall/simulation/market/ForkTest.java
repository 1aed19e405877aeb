package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.fork.Copier;
import dev.flagfall.simulation.routing.Nearby;
import dev.flagfall.simulation.routing.Router;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForkTest {
    private static final class Log implements Event.Listener {
        final List<Town.Entry> entries = new ArrayList<>();

        @Override
        public void on(long time, Event event) {
            entries.add(new Town.Entry(time, event));
        }

        List<Event> requests() {
            return entries.stream()
                    .map(Town.Entry::event)
                    .filter(Requested.class::isInstance)
                    .toList();
        }
    }

    static IntStream towns() {
        return Town.seeds(20).filter(seed -> seed < 3 || seed >= 20);
    }

    private static MarketRun after(long millis, Town town, Log log) {
        MarketRun run = new MarketRun(
                Ground.of(town.scenario(), town.place()),
                new Splits(town.scenario(), Map.of()),
                1,
                Engine.inline(),
                log);
        run.runUntil(run.timeline().stepFrom(millis));
        return run;
    }

    private static Town.Outcome finish(MarketRun run, Log log) {
        run.runUntil(run.timeline().end());
        run.followUp();
        return new Town.Outcome(run.result(), log.entries);
    }

    @ParameterizedTest
    @MethodSource("towns")
    void aForkTakesTheUnforkedCourseAndChangesNothingOfItsParent(int seed) throws IllegalAccessException {
        Town town = Town.random(seed);
        Log parents = new Log();
        MarketRun parent = after(seed % 7 * 150_000L, town, parents);
        List<Object> before = contents(parent);
        Log forks = new Log();
        forks.entries.addAll(parents.entries);

        Town.Outcome forked = finish(parent.fork(Engine.inline(), forks), forks);
        Log forecasts = new Log();
        finish(parent.forecast(Engine.inline(), forecasts, 5), forecasts);

        assertThat(contents(parent).equals(before))
                .as("the parent is as it was")
                .isTrue();
        assertThat(forked).isEqualTo(town.run()).isEqualTo(finish(parent, parents));
    }

    /** Every value that a run can reach, also inside what forks share, but for the stores of routes and neighbors. */
    private static List<Object> contents(MarketRun run) throws IllegalAccessException {
        List<Object> values = new ArrayList<>();
        IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
        numbers.put(run, 0);
        Deque<Object> left = new ArrayDeque<>(List.of(run));
        while (!left.isEmpty()) {
            for (Object part : parts(left.pop())) {
                if (part == null || part instanceof Number || part instanceof Boolean || part instanceof Character) {
                    values.add(String.valueOf(part));
                } else if (!(part instanceof Router || part instanceof Nearby || part instanceof Log)) {
                    if (numbers.putIfAbsent(part, numbers.size()) == null) {
                        left.push(part);
                    }
                    values.add(numbers.get(part));
                }
            }
        }
        return values;
    }

    private static List<Object> parts(Object whole) throws IllegalAccessException {
        List<Object> parts = new ArrayList<>();
        if (whole instanceof Object[] array) {
            parts.addAll(Arrays.asList(array));
        } else if (whole.getClass().isArray()) {
            parts.add(Arrays.deepHashCode(new Object[] {whole}) + 31L * Array.getLength(whole));
        } else if (whole instanceof Enum) {
            return parts;
        } else if (!whole.getClass().getName().matches("(java|sun)\\..*")) {
            for (Class<?> type = whole.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                        parts.add(field.get(whole));
                    }
                }
            }
        } else if (whole instanceof Collection<?> collection) {
            parts.addAll(collection);
        } else if (whole instanceof Map<?, ?> map) {
            parts.addAll(map.keySet());
            parts.addAll(map.values());
        } else {
            parts.add(whole.toString().hashCode());
        }
        return parts;
    }

    @Test
    void aForecastMeetsOtherTravelersEvenFromRecords() {
        Town recorded = Town.ring().withParkedCar();
        IntStream.range(0, 100).forEach(i -> recorded.request(17L * i, i % 10, (i + 3) % 10));
        for (Town town : List.of(recorded, Town.random(1001))) {
            MarketRun parent = after(300_000, town, new Log());
            List<Log> logs = List.of(new Log(), new Log(), new Log(), new Log());
            parent.fork(Engine.inline(), logs.get(0)).runUntil(1_200_000);
            parent.forecast(Engine.inline(), logs.get(1), 5).runUntil(1_200_000);
            parent.forecast(Engine.inline(), logs.get(2), 6).runUntil(1_200_000);
            parent.forecast(Engine.inline(), logs.get(3), 6).runUntil(1_200_000);

            assertThat(logs.get(1).requests())
                    .isNotEmpty()
                    .doesNotContainAnyElementsOf(logs.get(0).requests())
                    .doesNotContainAnyElementsOf(logs.get(2).requests());
            assertThat(logs.get(3).entries).isEqualTo(logs.get(2).entries);
        }
    }

    @Test
    void lookAheadsWithForesightAddUpToTheRunThatSchedulesTheirPolicies() {
        Town town = Town.hangzhou()
                .set("run.duration=10m demand.perMinute=100 fleets.rideHail.size=100 fleets.taxi.size=50");
        Map<String, String> first = Map.of("dispatch.radius", "400m");
        Map<String, String> second = Map.of("dispatch.radius", "3km", "fleets.rideHail.driverShare", "0.5");
        Checkpoint start = town.market().begin(1);

        double early = profit(start.lookAhead(first, Duration.ofMinutes(4), true));
        double late = profit(start.advance(first, Duration.ofMinutes(4)).lookAhead(second, Duration.ofHours(1), true));

        town.set(
                "changes.0s.dispatch.radius=400m changes.4m.dispatch.radius=3km changes.4m.fleets.rideHail.driverShare=0.5");
        assertThat(early).isPositive();
        assertThat(early + late).isCloseTo(town.run().kpi("platformProfit"), within(1e-6));
    }

    private static double profit(Model model) {
        return model.run(99, Engine.inline()).kpis().stream()
                .filter(kpi -> kpi.name().equals("platformProfit"))
                .mapToDouble(Kpi::value)
                .sum();
    }

    @Test
    void whatCannotBeCopiedIsRefusedByName() {
        assertThatThrownBy(() -> Copier.copy(List.of(new AtomicLong()), part -> null))
                .hasMessageContaining("cannot copy a java.util.concurrent.atomic.AtomicLong");
    }
}
