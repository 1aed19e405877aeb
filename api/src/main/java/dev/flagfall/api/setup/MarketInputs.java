package dev.flagfall.api.setup;

import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.market.Market;
import dev.flagfall.simulation.market.MarketChecks;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A market's city, with the routes found in it so far. */
record MarketInputs(Scenario readFor, CityFiles files, Place place, List<Derived> derived, List<String> warnings)
        implements Inputs {

    @Override
    public Map<String, ImportReport> reports() {
        Map<String, ImportReport> reports = new LinkedHashMap<>();
        Optional.ofNullable(files.network()).ifPresent(file -> reports.put("Network", file.report()));
        Optional.ofNullable(files.trips()).ifPresent(file -> reports.put("Trips", file.report()));
        Optional.ofNullable(files.table())
                .ifPresent(table -> reports.put("Trips", table.file().report()));
        Optional.ofNullable(files.background()).ifPresent(file -> reports.put("Background trips", file.report()));
        Optional.ofNullable(files.zones()).ifPresent(file -> reports.put("Zones", file.report()));
        Optional.ofNullable(files.feed()).ifPresent(feed -> reports.put("Transit", feed.report()));
        return reports;
    }

    @Override
    public boolean serve(Scenario varied) {
        return CityFiles.same(varied, readFor)
                && (files.table() == null || files.table().span().equals(TableDefaults.span(varied)));
    }

    @Override
    public Inputs adaptedTo(Scenario varied) {
        boolean sameRoutes = varied.traffic().routing() == readFor.traffic().routing()
                && varied.traffic().routeMemory() == readFor.traffic().routeMemory();
        return sameRoutes ? this : new MarketInputs(varied, files, files.place(varied), derived, warnings);
    }

    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        return MarketChecks.of(scenario, place);
    }

    @Override
    public Market model(Scenario scenario) {
        return Market.of(scenario, place);
    }

    @Override
    public String describe(Scenario scenario, Map<String, Object> facts) {
        Map<String, Integer> fleets = new LinkedHashMap<>();
        scenario.fleets().forEach((name, fleet) -> fleets.put(name, fleet.size()));
        facts.put("fleets", fleets);
        Optional.ofNullable(files.network()).ifPresent(roads -> facts.put("network", FileFacts.of(roads)));
        Optional.ofNullable(files.trips()).ifPresent(trips -> facts.put("trips", FileFacts.of(trips)));
        Optional.ofNullable(files.table()).ifPresent(table -> facts.put("trips", FileFacts.of(table.file())));
        Optional.ofNullable(files.background()).ifPresent(trips -> facts.put("background", FileFacts.of(trips)));
        ZoneMap zones = ZoneMap.of(scenario, place);
        Map<String, Long> nodesByZone = new LinkedHashMap<>();
        zones.names()
                .forEach(name ->
                        nodesByZone.put(name, zones.nodes(nodesByZone.size()).count()));
        facts.put("zones", nodesByZone);
        List<String> parts = new ArrayList<>();
        parts.add(place.network().nodes() + " nodes" + (zones.zones() == 1 ? "" : " in " + zones.zones() + " zones"));
        fleets.forEach((name, size) -> parts.add(size + " " + name + " vehicles"));
        parts.add("a window of " + ScenarioText.duration(scenario.run().duration()));
        return String.join(", ", parts);
    }
}
