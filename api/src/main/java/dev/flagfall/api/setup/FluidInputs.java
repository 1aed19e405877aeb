package dev.flagfall.api.setup;

import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.fluid.Fluid;
import dev.flagfall.simulation.fluid.FluidChecks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The trip records of a fluid scenario, if it has any. */
record FluidInputs(
        Scenario readFor,
        @Nullable NetworkFile network,
        @Nullable TripFile trips,
        List<Derived> derived,
        List<String> warnings)
        implements Inputs {

    @Override
    public Map<String, ImportReport> reports() {
        Map<String, ImportReport> reports = new LinkedHashMap<>();
        Optional.ofNullable(network).ifPresent(file -> reports.put("Network", file.report()));
        Optional.ofNullable(trips).ifPresent(file -> reports.put("Trips", file.report()));
        return reports;
    }

    @Override
    public boolean serve(Scenario varied) {
        return CityFiles.same(varied, readFor);
    }

    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        return FluidChecks.of(scenario);
    }

    @Override
    public Fluid model(Scenario scenario) {
        return trips == null ? Fluid.of(scenario) : Fluid.of(scenario, trips.trips());
    }

    @Override
    public String describe(Scenario scenario, Map<String, Object> facts) {
        Map<String, Integer> fleets = new LinkedHashMap<>();
        scenario.fleets().forEach((name, fleet) -> fleets.put(name, fleet.size()));
        facts.put("fleets", fleets);
        Optional.ofNullable(network).ifPresent(file -> facts.put("network", FileFacts.of(file)));
        Optional.ofNullable(trips).ifPresent(file -> facts.put("trips", FileFacts.of(file)));
        StringJoiner parts = new StringJoiner(", ");
        fleets.forEach((name, size) -> parts.add(size + " " + name + " vehicles"));
        return parts + ", as flows over " + ScenarioText.duration(scenario.run().duration());
    }
}
