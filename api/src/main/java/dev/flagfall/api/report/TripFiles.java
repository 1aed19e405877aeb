package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.kpi.TripLog;
import dev.flagfall.simulation.market.Market;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A market's table of trips, which takes one more run of its first replication. */
final class TripFiles {
    private static final List<String> TRIP_COLUMNS = List.of(
            "id",
            "origin",
            "destination",
            "km",
            "requested",
            "outcome",
            "fleet",
            "vehicle",
            "answered",
            "boarded",
            "arrived",
            "fare",
            "cost");

    private TripFiles() {}

    static void write(Setup setup, Market market, Replicator replicator, Writer csvFile, Writer jsonFile)
            throws IOException {
        try (Rows json = Rows.json(jsonFile, "trips", TRIP_COLUMNS);
                Rows csv = Rows.csv(csvFile, TRIP_COLUMNS)) {
            TripLog log = new TripLog(setup.scenario(), setup.place().network(), trip -> {
                List<@Nullable Object> cells = Arrays.asList(
                        trip.id(),
                        trip.origin(),
                        trip.destination(),
                        trip.km(),
                        trip.requested(),
                        trip.outcome(),
                        trip.fleet(),
                        trip.vehicle(),
                        trip.answered(),
                        trip.boarded(),
                        trip.arrived(),
                        trip.fare(),
                        trip.cost());
                json.add(cells);
                csv.add(cells);
            });
            replicator.run(market.observedBy(log), setup.scenario().run().seed(), 1, () -> {});
            log.finish();
        }
    }
}
