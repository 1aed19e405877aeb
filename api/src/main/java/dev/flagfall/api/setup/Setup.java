package dev.flagfall.api.setup;

import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.Calibration;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.market.Market;
import dev.flagfall.simulation.market.MarketChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario with its files read and its unset keys derived from them. */
public record Setup(
        Settings given,
        Scenario scenario,
        Place place,
        @Nullable NetworkFile network,
        @Nullable TripFile trips,
        List<Derived> derived,
        List<String> warnings) {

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
        Path networkPath = scenario.city().network();
        if (networkPath == null) {
            return new Setup(settings, scenario, Place.grid(scenario), null, null, List.of(), warnings);
        }
        NetworkFile network = NetworkFile.read(networkPath);
        Path tripsPath = scenario.demand().trips();
        if (tripsPath == null) {
            Place place = Place.of(scenario, network.network(), null);
            return new Setup(settings, scenario, place, network, null, List.of(), warnings);
        }
        TripFile trips = TripFile.read(tripsPath, network, scenario.demand().snapRadius());
        Place place = Place.of(scenario, network.network(), trips.trips());
        Calibration calibration = new Calibration(scenario, settings::has, trips.trips(), place.router());
        warnings.addAll(calibration.warnings());
        Scenario whole = settings.withDerived(byKey(calibration.derived())).bind(MarketChecks::of);
        return new Setup(settings, whole, place, network, trips, calibration.derived(), warnings);
    }

    public String name() {
        return given.name();
    }

    /** A variation of this one. While its files are the same, they are not read again and what was derived from them stays. */
    public Setup with(Settings changed) {
        Scenario varied = scenarioOf(changed);
        if (!InputFiles.of(varied).equals(InputFiles.of(scenario))
                || varied.demand().snapRadius() != scenario.demand().snapRadius()) {
            return of(changed);
        }
        Place there = place;
        if (!varied.city().equals(scenario.city())) {
            there = Place.grid(varied);
        } else if (varied.traffic().routing() != scenario.traffic().routing()) {
            there = Place.of(varied, place.network(), place.trips());
        }
        return new Setup(
                whole(changed),
                varied,
                there,
                network,
                trips,
                derived,
                Stream.concat(warnings.stream(), changed.warnings().stream())
                        .distinct()
                        .toList());
    }

    /** The scenario of such a variation, without reading any file. */
    public Scenario scenarioOf(Settings changed) {
        return whole(changed).withDerived(byKey(derived)).bind(MarketChecks::of);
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
    public Experiment experiment(Market market) {
        return new Experiment(
                market,
                scenario.run().seed(),
                scenario.run().replications(),
                scenario.equilibrium().maxRounds());
    }
}
