package dev.flagfall.api.setup;

import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.trips.TripReader;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.calibration.FluidFit;
import dev.flagfall.simulation.fluid.Fluid;
import dev.flagfall.simulation.fluid.FluidChecks;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The fluid model, whose demand is a curve or trip records. */
final class FluidKind implements ModelKind {
    /** Makes them exist, by a key at its default, so that trip records can give their sizes and fares. */
    static Settings withBothFleets(Settings settings) {
        return settings.withDerived(
                Map.of("fleets.rideHail.cancelCompensation", "0", "fleets.taxi.cancelCompensation", "0"));
    }

    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        return FluidChecks.of(scenario);
    }

    @Override
    public Map<String, String> units(Scenario scenario, List<String> zones) {
        Map<String, String> units = new LinkedHashMap<>();
        Fluid.blankKpis(scenario).forEach(kpi -> units.put(kpi.name(), kpi.unit()));
        return units;
    }

    @Override
    public Inputs read(Settings settings, Scenario scenario) {
        Path path = scenario.demand().trips();
        if (path == null) {
            return new FluidInputs(scenario, null, null, List.of(), List.of());
        }
        CityFiles city = scenario.city().network() == null ? null : CityFiles.read(scenario);
        TripFile trips = city == null ? TripReader.readTimes(scenario.demand()) : Objects.requireNonNull(city.trips());
        FluidFit fit = new FluidFit(
                scenario,
                settings::has,
                trips.trips(),
                city == null ? null : city.place(scenario).router());
        NetworkFile network = city == null ? null : city.network();
        return new FluidInputs(scenario, network, trips, fit.derived(), fit.warnings());
    }
}
