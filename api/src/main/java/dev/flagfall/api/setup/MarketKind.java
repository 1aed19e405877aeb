package dev.flagfall.api.setup;

import dev.flagfall.config.formats.trips.TableTrips;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.BackgroundStart;
import dev.flagfall.simulation.calibration.Calibration;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.kpi.Ledger;
import dev.flagfall.simulation.market.MarketChecks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The agents' market, with its unset keys derived from trip records. */
final class MarketKind implements ModelKind {
    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        return MarketChecks.of(scenario);
    }

    @Override
    public Map<String, String> units(Scenario scenario, List<String> zones) {
        Map<String, String> units = new LinkedHashMap<>();
        new Ledger(scenario, zones).books(0).kpis(1).forEach(kpi -> units.put(kpi.name(), kpi.unit()));
        return units;
    }

    @Override
    public Inputs read(Settings given, Scenario bound) {
        boolean table = TableTrips.areIn(bound.demand());
        List<Derived> derived = new ArrayList<>(table ? TableDefaults.of(given, bound) : List.of());
        Settings settings = given.withDerived(Setup.byKey(derived));
        Scenario scenario = table ? settings.bind(this::mistakes) : bound;
        List<String> warnings = new ArrayList<>();
        CityFiles files = CityFiles.read(scenario);
        Place place = files.place(scenario);
        if (place.trips() != null) {
            Predicate<String> isSet = key -> settings.has(key) || (table && TableDefaults.NEEDLESS.contains(key));
            Calibration calibration = new Calibration(scenario, isSet, place.trips(), place.router());
            warnings.addAll(calibration.warnings());
            derived.addAll(calibration.derived());
        }
        if (place.background() != null && scenario.traffic().background().from() == null) {
            derived.add(BackgroundStart.derive(
                    settings.withDerived(Setup.byKey(derived)).bind(), place.background()));
        }
        if (place.background() != null) {
            BackgroundStart.check(settings.withDerived(Setup.byKey(derived)).bind(), place.background())
                    .ifPresent(warnings::add);
        }
        return new MarketInputs(scenario, files, place, derived, warnings);
    }
}
