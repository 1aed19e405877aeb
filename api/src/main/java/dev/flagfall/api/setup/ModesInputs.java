package dev.flagfall.api.setup;

import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.LinkFile;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.gtfs.FeedService;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.formats.trips.TripReader;
import dev.flagfall.config.scenario.Modes;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.modes.ModeChecks;
import dev.flagfall.simulation.modes.ModeModel;
import dev.flagfall.simulation.modes.Travel;
import dev.flagfall.simulation.modes.TravelDemand;
import dev.flagfall.simulation.transit.CityTransit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mode equilibrium's pairs with their times by road, and its transit. */
final class ModesInputs implements Inputs {
    private final List<@Nullable Object> readFor;
    private final Map<String, ImportReport> reports = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Travel travel;
    private final CityTransit transit;

    ModesInputs(Scenario scenario) {
        readFor = whatIsRead(scenario);
        Path trips = scenario.demand().trips();
        boolean records = trips != null && (scenario.demand().describesTable() || !OdFile.recognizes(trips));
        boolean byId = trips == null ? !scenario.modes().trips().isEmpty() : !records;
        NetworkFile drivable = scenario.city().network() == null || byId ? null : NetworkReader.read(scenario.city());
        ModesRoads roads = roads(scenario, drivable, reports);
        TravelDemand demand = new TravelDemand(scenario, roads.network());
        if (trips == null && byId) {
            demand.addWritten(roads.nodeOfZone());
        } else if (trips == null) {
            demand.addGenerated();
        } else if (!records) {
            if (scenario.demand().tripFiles().size() > 1) {
                faults.put("demand.moreTrips", "only trip records can be joined, and demand.trips is a table of pairs");
            }
            OdFile file = OdFile.read(trips);
            reports.put("Trips", file.report());
            OdTable table = file.table();
            demand.addTable(table, table.byNode() ? roads.nodeOf() : roads.nodeOfZone());
        } else if (drivable == null) {
            demand.mistakes()
                    .put("demand.trips", "trip records need city.network (--network), the roads to place them on");
        } else {
            TripFile file = TripReader.read(scenario.demand(), drivable);
            reports.put("Trips", file.report());
            demand.addRecords(file.trips());
        }
        travel = demand.travel(roads.open());
        faults.putAll(demand.mistakes());
        warnings.addAll(demand.warnings());
        if (scenario.fleets().isEmpty() && !scenario.transit().hasNetwork()) {
            warnings.add("There are no fleets and no transit lines, so everyone drives. flagfall show"
                    + " sioux-falls-modes prints an example with two platforms.");
        }
        FeedService feed = FeedService.read(scenario.transit(), roads.network(), roads.projection());
        if (feed != null) {
            reports.put("Transit", feed.report());
        }
        transit = new CityTransit(roads.network(), feed == null ? TransitNetwork.NONE : feed.network());
    }

    /** Trips that name their nodes get the network as it is written, so that none is dropped with an island. */
    private static ModesRoads roads(
            Scenario scenario, @Nullable NetworkFile drivable, Map<String, ImportReport> reports) {
        if (drivable != null) {
            reports.put("Network", drivable.report());
            return ModesRoads.of(drivable);
        } else if (scenario.city().network() != null) {
            LinkFile file = NetworkReader.asWritten(scenario.city());
            reports.put("Network", file.report());
            return ModesRoads.of(file.network());
        }
        return scenario.modes().links().isEmpty()
                ? ModesRoads.of(scenario.city().grid().roads())
                : ModesRoads.of(scenario.modes().links().values());
    }

    private static List<@Nullable Object> whatIsRead(Scenario scenario) {
        Modes keys = scenario.modes();
        return Arrays.asList(
                scenario.files(),
                scenario.city(),
                scenario.with("demand.scale", 1.0).demand(),
                keys.links(),
                keys.trips(),
                keys.zones(),
                keys.period(),
                scenario.transit().from(),
                scenario.transit().period());
    }

    @Override
    public Map<String, ImportReport> reports() {
        return reports;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean serve(Scenario varied) {
        return whatIsRead(varied).equals(readFor);
    }

    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        Map<String, String> mistakes = ModeChecks.of(scenario);
        mistakes.putAll(faults);
        mistakes.putAll(transit.mistakes(scenario));
        return mistakes;
    }

    @Override
    public ModeModel model(Scenario scenario) {
        return new ModeModel(scenario, travel, transit.router(scenario));
    }

    @Override
    public String describe(Scenario scenario, Map<String, Object> facts) {
        double travelers = travel.perSecond() * 3600 * scenario.demand().scale();
        long byTransit = model(scenario).pairsWithTransit();
        Map<String, Integer> fleets = new LinkedHashMap<>();
        scenario.fleets().forEach((name, fleet) -> fleets.put(name, fleet.size()));
        facts.put("fleets", fleets);
        facts.put("zones", travel.zones().size());
        facts.put("pairs", travel.pairs().size());
        facts.put("pairsWithTransit", byTransit);
        facts.put("travelers", travelers);
        StringBuilder gist = new StringBuilder(String.format(
                Locale.ROOT,
                "%,.0f travelers an hour on %,d pairs, %,d of them with transit",
                travelers,
                travel.pairs().size(),
                byTransit));
        fleets.forEach((name, size) -> gist.append(", " + size + " " + name + " vehicles"));
        return gist.toString();
    }
}
