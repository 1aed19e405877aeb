package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.market.Market;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario with its files read and its unset keys derived from them. */
public record Setup(Settings given, Scenario scenario, Inputs inputs, List<String> warnings, Cargo cargo) {

    /** Adds the fleet that stands for the vehicles in trip records. */
    public static Settings withTaxis(Settings settings) {
        return settings.withDerived(
                Map.of("fleets.taxi.streetHail", "true", "description", "A taxi market fitted to trip records"));
    }

    public static Setup of(Settings given) {
        return of(given, scenario -> {});
    }

    /** Lets the caller refuse the scenario, by throwing, before a city is read or generated for it. */
    public static Setup of(Settings given, Consumer<Scenario> beforeReading) {
        Settings settings = whole(given);
        Scenario scenario = settings.bind(bound -> ModelKind.of(bound).mistakes(bound));
        scenario.files().forEach((key, path) -> settings.requireInReach(key, () -> InputFiles.readFor(path)));
        beforeReading.accept(scenario);
        Inputs inputs = ModelKind.of(scenario).read(settings, scenario);
        return new Setup(
                settings,
                settings.withDerived(byKey(inputs.derived())).bind(inputs::mistakes),
                inputs,
                joined(settings.warnings(), inputs.warnings()),
                new Cargo(scenario));
    }

    public String name() {
        return given.name();
    }

    /** A variation of this one. While its files are the same, they are not read again and what was derived from them stays. */
    public Setup with(Settings changed) {
        Scenario varied = scenarioOf(changed);
        return serves(varied)
                ? new Setup(
                        whole(changed), varied, inputs.adaptedTo(varied), joined(warnings, changed.warnings()), cargo)
                : of(changed);
    }

    /** The scenario of such a variation, without reading any file. */
    public Scenario scenarioOf(Settings changed) {
        return whole(changed)
                .withDerived(byKey(inputs.derived()))
                .bind(varied -> serves(varied)
                        ? inputs.mistakes(varied)
                        : ModelKind.of(varied).mistakes(varied));
    }

    private boolean serves(Scenario varied) {
        return varied.model() == scenario.model() && inputs.serve(varied);
    }

    private static Settings whole(Settings given) {
        if (given.model() == Scenario.Model.FLUID && given.has("demand.trips")) {
            return FluidKind.withBothFleets(given);
        }
        boolean needsFleet =
                given.model() == Scenario.Model.MARKET && given.has("demand.trips") && !given.has("fleets");
        return needsFleet ? withTaxis(given) : given;
    }

    static Map<String, String> byKey(List<Derived> derived) {
        return derived.stream().collect(Collectors.toMap(Derived::key, Derived::value));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    public Model model() {
        return inputs.model(scenario);
    }

    public boolean isMarket() {
        return inputs instanceof MarketInputs;
    }

    /** Only of a market. */
    public Market market() {
        return (Market) model();
    }

    /** Only of a market. */
    public Place place() {
        return ((MarketInputs) inputs).place();
    }

    /** With the scenario's seed, replications and rounds. The model must give what {@link #model} does, which remote workers run. */
    public Experiment experiment(Model model) {
        return new Experiment(
                model,
                scenario.run().seed(),
                scenario.replications(),
                scenario.equilibrium().maxRounds(),
                () -> cargo.recipe(scenario));
    }
}
