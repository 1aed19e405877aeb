package dev.flagfall.simulation.modes;

import static dev.flagfall.simulation.modes.ModeSplit.METRES_PER_MILE;
import static dev.flagfall.simulation.modes.ModeSplit.OTHER_MODES;
import static dev.flagfall.simulation.modes.ModeSplit.SOLO;
import static dev.flagfall.simulation.modes.ModeSplit.TRANSIT;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.modes.ModeSplit.EmptyTrips;
import dev.flagfall.simulation.modes.ModeSplit.Option;
import dev.flagfall.simulation.modes.ModeSplit.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of an hour. Without an equilibrium, all are undefined but those of the solver. */
final class ModeKpis {
    private static final String MILES = "mi";

    private final Scenario scenario;
    private final ModeSplit split;
    private final List<Kpi> kpis = new ArrayList<>();

    private ModeKpis(Scenario scenario, ModeSplit split) {
        this.scenario = scenario;
        this.split = split;
    }

    static List<Kpi> of(Scenario scenario, ModeSplit split) {
        ModeKpis figures = new ModeKpis(scenario, split);
        figures.addAll();
        return List.copyOf(figures.kpis);
    }

    private void addAll() {
        String money = scenario.currency();
        int[] all = IntStream.range(0, split.modes().size()).toArray();
        int[] platforms = IntStream.range(OTHER_MODES.size(), all.length).toArray();
        double empty = empty(EmptyTrips::miles, platforms);
        double driven = miles(SOLO) + miles(platforms) + empty;
        add("vehicleMiles", MILES, driven);
        add("hailShare", Kpi.SHARE, travelers(platforms) / travelers(all));
        add("emptyMiles", MILES, empty);
        add("travelerCost", money, mean(Option::cost, all));
        for (int mode : all) {
            add("share." + name(mode), Kpi.SHARE, travelers(mode) / travelers(all));
        }
        add("travelers", Kpi.COUNT, travelers(all));
        add("vehicleMilesWithTransit", MILES, driven + miles(TRANSIT));
        add("waitTime", Kpi.MINUTES, mean(Option::waiting, platforms));
        add("pickupTime", Kpi.MINUTES, mean(Option::pickup, platforms));
        add("waitingCost", money, mean(Option::waitingCost, platforms));
        add(
                "platformProfit",
                money,
                IntStream.of(platforms).mapToDouble(this::profit).sum());
        for (int mode : all) {
            add("cost." + name(mode), money, mean(Option::cost, mode));
        }
        add("waitTime.transit", Kpi.MINUTES, mean(Option::waiting, TRANSIT));
        add("vehicleMiles.solo", MILES, miles(SOLO));
        for (int mode : platforms) {
            add("waitTime." + name(mode), Kpi.MINUTES, mean(Option::waiting, mode));
            add("vehicleMiles." + name(mode), MILES, miles(mode) + empty(EmptyTrips::miles, mode));
            add("emptyMiles." + name(mode), MILES, empty(EmptyTrips::miles, mode));
            add("busyCars." + name(mode), Kpi.COUNT, hours(mode));
            add("profit." + name(mode), money, profit(mode));
        }
        kpis.add(Kpi.of("residual", Kpi.GAP, split.residual()));
        kpis.add(Kpi.of("rounds", Kpi.COUNT, split.residuals().size()));
    }

    private void add(String name, String unit, double value) {
        kpis.add(Kpi.of(name, unit, split.converged() ? value : Double.NaN));
    }

    private String name(int mode) {
        return split.modes().get(mode);
    }

    private double profit(int platform) {
        Fleet.Cost cost =
                Objects.requireNonNull(scenario.fleets().get(name(platform))).cost();
        double km = (miles(platform) + empty(EmptyTrips::miles, platform)) * METRES_PER_MILE / 1000;
        return total((pair, option) -> option.money(), platform) - cost.perKm() * km - cost.perHour() * hours(platform);
    }

    private double hours(int platform) {
        return (total((pair, option) -> pair.minutes(), platform) + empty(EmptyTrips::minutes, platform)) / 60;
    }

    private double travelers(int... modes) {
        return total((pair, option) -> 1, modes);
    }

    private double miles(int... modes) {
        return total((pair, option) -> pair.miles(), modes);
    }

    private double mean(ToDoubleFunction<Option> figure, int... modes) {
        return total((pair, option) -> figure.applyAsDouble(option), modes) / travelers(modes);
    }

    /** Over the travelers of these modes. */
    private double total(ToDoubleBiFunction<Pair, Option> figure, int... modes) {
        double total = 0;
        for (Pair pair : split.pairs()) {
            for (int mode : modes) {
                Option option = pair.options().get(mode);
                total += option.travelers() > 0 ? option.travelers() * figure.applyAsDouble(pair, option) : 0;
            }
        }
        return total;
    }

    private double empty(ToDoubleFunction<EmptyTrips> figure, int... platforms) {
        List<String> names = IntStream.of(platforms).mapToObj(this::name).toList();
        return split.emptyTrips().stream()
                .filter(trips -> names.contains(trips.platform()))
                .mapToDouble(trips -> trips.cars() * figure.applyAsDouble(trips))
                .sum();
    }
}
