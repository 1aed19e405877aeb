package dev.flagfall.api.setup;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.ZoneFile;
import dev.flagfall.config.formats.gtfs.FeedService;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.formats.trips.TableTrips;
import dev.flagfall.config.formats.trips.TripReader;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.Place;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the files that a scenario names hold. Each is null where it names none.
 *
 * @param roads those of the network file, or else the generated grid
 * @param table the demand, where it is an origin-destination table and not {@code trips}
 */
record CityFiles(
        RoadNetwork roads,
        @Nullable NetworkFile network,
        @Nullable TripFile trips,
        @Nullable TableTrips table,
        @Nullable TripFile background,
        @Nullable ZoneFile zones,
        @Nullable FeedService feed) {

    static CityFiles read(Scenario scenario) {
        Path networkPath = scenario.city().network();
        NetworkFile network = networkPath == null ? null : NetworkReader.read(scenario.city());
        RoadNetwork roads = network == null ? scenario.city().grid().roads() : network.network();
        Traffic.Background cars = scenario.traffic().background();
        Path zones = scenario.traffic().zoneFile();
        TableTrips table = network != null && TableTrips.areIn(scenario.demand())
                ? TableTrips.read(scenario.demand(), network, TableDefaults.span(scenario))
                : null;
        return new CityFiles(
                roads,
                network,
                table == null ? trips(scenario.demand(), network) : null,
                table,
                trips(cars.asDemand(scenario.demand()), network),
                zones == null ? null : ZoneFile.read(zones, roads, Traffic.MAX_ZONES),
                FeedService.read(
                        scenario.transit(), roads, network == null ? Projection.Planar.AS_IS : network.projection()));
    }

    private static @Nullable TripFile trips(Demand demand, @Nullable NetworkFile network) {
        return demand.trips() == null ? null : TripReader.read(demand, Objects.requireNonNull(network));
    }

    /** Whether reading for one would give what reading for the other does. */
    static boolean same(Scenario a, Scenario b) {
        return a.files().equals(b.files())
                && a.city().format().equals(b.city().format())
                && Objects.equals(a.transit().from(), b.transit().from())
                && a.transit().period().equals(b.transit().period())
                && a.city().grid().equals(b.city().grid())
                && a.demand().readsLike(b.demand())
                && a.traffic().background().snapRadius()
                        == b.traffic().background().snapRadius();
    }

    /** With no routes found yet. */
    Place place(Scenario scenario) {
        return Place.of(scenario, roads, trips != null ? trips.trips() : table != null ? table.trips() : null)
                .with(background == null ? null : background.trips(), zones == null ? null : zones.zones())
                .withFeed(feed == null ? TransitNetwork.NONE : feed.network());
    }
}
