package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.BackgroundStart;
import dev.flagfall.simulation.calibration.Calibration;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.market.Market;
import dev.flagfall.simulation.market.MarketChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario with its files read and its unset keys derived from them. */
public record Setup(
        Settings given, Scenario scenario, Place place, CityFiles files, List<Derived> derived, List<String> warnings) {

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
        Scenario scenario = settings.bind(MarketChecks::of);
        beforeReading.accept(scenario);
        List<String> warnings = new ArrayList<>(settings.warnings());
        CityFiles files = CityFiles.read(scenario);
        Place place = files.place(scenario);
        List<Derived> derived = new ArrayList<>();
        if (place.trips() != null) {
            Calibration calibration = new Calibration(scenario, settings::has, place.trips(), place.router());
            warnings.addAll(calibration.warnings());
            derived.addAll(calibration.derived());
        }
        if (place.background() != null && scenario.traffic().background().from() == null) {
            derived.add(
                    BackgroundStart.derive(settings.withDerived(byKey(derived)).bind(), place.background()));
        }
        Scenario whole = settings.withDerived(byKey(derived)).bind(bound -> MarketChecks.of(bound, place));
        if (place.background() != null) {
            BackgroundStart.check(whole, place.background()).ifPresent(warnings::add);
        }
        return new Setup(settings, whole, place, files, derived, warnings);
    }

    public String name() {
        return given.name();
    }

    /** A variation of this one. While its files are the same, they are not read again and what was derived from them stays. */
    public Setup with(Settings changed) {
        Scenario varied = scenarioOf(changed);
        if (!CityFiles.same(varied, scenario)) {
            return of(changed);
        }
        boolean sameRoutes = varied.traffic().routing() == scenario.traffic().routing()
                && varied.traffic().routeMemory() == scenario.traffic().routeMemory();
        return new Setup(
                whole(changed),
                varied,
                sameRoutes ? place : files.place(varied),
                files,
                derived,
                Stream.concat(warnings.stream(), changed.warnings().stream())
                        .distinct()
                        .toList());
    }

    /** The scenario of such a variation, without reading any file. */
    public Scenario scenarioOf(Settings changed) {
        return whole(changed)
                .withDerived(byKey(derived))
                .bind(varied ->
                        CityFiles.same(varied, scenario) ? MarketChecks.of(varied, place) : MarketChecks.of(varied));
    }

    private static Settings whole(Settings given) {
        return given.has("demand.trips") && !given.has("fleets") ? withTaxis(given) : given;
    }

    private static Map<String, String> byKey(List<Derived> derived) {
        return derived.stream().collect(Collectors.toMap(Derived::key, Derived::value));
    }

    public Market market() {
        return Market.of(scenario, place);
    }

    /** With the scenario's seed, replications and rounds. */
    public Experiment experiment(Model model) {
        return new Experiment(
                model,
                scenario.run().seed(),
                scenario.run().replications(),
                scenario.equilibrium().maxRounds());
    }
}
