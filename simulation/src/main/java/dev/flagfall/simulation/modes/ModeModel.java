package dev.flagfall.simulation.modes;

import static dev.flagfall.simulation.modes.ModeSplit.METRES_PER_MILE;
import static java.lang.Double.NaN;

import dev.flagfall.config.scenario.Modes;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ValueOfTime;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.modes.ModeSplit.EmptyTrips;
import dev.flagfall.simulation.modes.ModeSplit.Option;
import dev.flagfall.simulation.transit.Journey;
import dev.flagfall.simulation.transit.TransitRouter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code modes} model: it prices each mode on each pair, and has the solver share out the travelers. */
public final class ModeModel implements Model {
    private static final double HOUR = 3600;

    private final Scenario scenario;
    private final Travel travel;
    private final TransitRouter transit;
    private final List<Platform> platforms;
    private final Rate ownCar;
    private final double atTheWheel;
    private @Nullable ModeSplit split;

    /** The scenario must have no {@link ModeChecks}, and roads must lead there and back on every pair. */
    public ModeModel(Scenario scenario, Travel travel, TransitRouter transit) {
        this.scenario = scenario;
        this.travel = travel.times(scenario.demand().scale());
        this.transit = transit;
        double time = scenario.passengers().valueOfTimePerMinute() / 60;
        platforms = scenario.fleets().values().stream()
                .map(fleet -> Platform.of(fleet, time))
                .toList();
        Modes.Solo solo = scenario.modes().solo();
        ownCar = new Rate(solo.base(), solo.perKm() / 1000, 0);
        atTheWheel = ValueOfTime.perSecond(solo.valueOfTimePerHour(), time);
    }

    /** Its KPIs, with no values. */
    public static List<Kpi> kpisOf(Scenario scenario) {
        return ModeKpis.of(scenario, new ModeSplit(false, modes(scenario), List.of(NaN), List.of(), List.of()));
    }

    private static List<String> modes(Scenario scenario) {
        return Stream.concat(ModeSplit.OTHER_MODES.stream(), scenario.fleets().keySet().stream())
                .toList();
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public Replication run(long seed, Engine engine) {
        return new Replication(kpis(), List.of(), List.of(), Map.of());
    }

    public List<Kpi> kpis() {
        return ModeKpis.of(scenario, split());
    }

    /** Solved once, when it is first asked for. */
    public synchronized ModeSplit split() {
        if (split == null) {
            split = solve();
        }
        return split;
    }

    private ModeSplit solve() {
        List<Travel.Pair> pairs = travel.pairs();
        List<Journey> journeys = pairs.stream().map(this::journey).toList();
        double[] otherCosts = IntStream.range(0, pairs.size())
                .mapToDouble(
                        k -> Math.min(soloCost(pairs.get(k)), journeys.get(k).cost()))
                .toArray();
        Modes keys = scenario.modes();
        ModeSolver solver = new ModeSolver(travel, otherCosts, platforms, MatchingWait.of(keys));
        if (!solver.solve(keys.tolerance(), keys.maxRounds())) {
            return new ModeSplit(false, modes(scenario), solver.residuals(), List.of(), List.of());
        }
        List<ModeSplit.Pair> found = IntStream.range(0, pairs.size())
                .mapToObj(k ->
                        outcome(pairs.get(k), journeys.get(k), solver.choices().get(k)))
                .toList();
        return new ModeSplit(true, modes(scenario), solver.residuals(), found, emptyTrips(solver));
    }

    public long pairsWithTransit() {
        return travel.pairs().stream()
                .map(this::journey)
                .filter(Journey::exists)
                .count();
    }

    private Journey journey(Travel.Pair pair) {
        return transit.journey(zone(pair.from()).node(), zone(pair.to()).node());
    }

    private Travel.Zone zone(int number) {
        return travel.zones().get(number);
    }

    private double soloCost(Travel.Pair pair) {
        return ownCar.of(travel.metres(pair), 0) + atTheWheel * travel.seconds(pair);
    }

    /** Where driving alone and transit cost the same, people drive. */
    private ModeSplit.Pair outcome(Travel.Pair pair, Journey journey, Choice choice) {
        double metres = travel.metres(pair);
        double minutes = travel.seconds(pair) / 60;
        double others = choice.others() * HOUR;
        double drivers = journey.cost() < soloCost(pair) * (1 - 1e-12) ? 0 : others;
        List<Option> options = new ArrayList<>();
        options.add(new Option(drivers, soloCost(pair), ownCar.of(metres, 0), NaN, NaN, NaN, NaN, minutes, NaN, NaN));
        options.add(byTransit(others - drivers, journey));
        choice.offers().forEach(offer -> options.add(byPlatform(offer, minutes)));
        return new ModeSplit.Pair(
                zone(pair.from()).name(),
                zone(pair.to()).name(),
                pair.perSecond() * HOUR,
                metres / METRES_PER_MILE,
                minutes,
                options);
    }

    private static Option byTransit(double riders, Journey way) {
        if (!way.exists()) {
            return new Option(0, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
        }
        return new Option(
                riders,
                way.cost(),
                way.fare(),
                way.waiting() / 60,
                NaN,
                NaN,
                NaN,
                way.riding() / 60,
                way.walking() / 60,
                way.boardings() - 1);
    }

    private static Option byPlatform(Offer offer, double minutes) {
        return new Option(
                offer.riders() * HOUR,
                offer.cost(),
                offer.fare(),
                (offer.pickup() + offer.matching()) / 60,
                offer.pickup() / 60,
                offer.waitingCost(),
                offer.serviceRate() * HOUR,
                minutes,
                NaN,
                NaN);
    }

    private List<EmptyTrips> emptyTrips(ModeSolver solver) {
        List<String> names = List.copyOf(scenario.fleets().keySet());
        List<EmptyTrips> trips = new ArrayList<>();
        for (int platform = 0; platform < names.size(); platform++) {
            for (EmptyCars.Move move : solver.dispatch(platform, 0).moves()) {
                trips.add(new EmptyTrips(
                        names.get(platform),
                        zone(move.from()).name(),
                        zone(move.to()).name(),
                        move.perSecond() * HOUR,
                        travel.metres()[move.from()][move.to()] / METRES_PER_MILE,
                        travel.seconds()[move.from()][move.to()] / 60));
            }
        }
        // Rounding leaves specks.
        double speck = travel.perSecond() * HOUR * 1e-14;
        trips.removeIf(each -> each.cars() < speck);
        return trips;
    }
}
