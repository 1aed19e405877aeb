package dev.flagfall.config.formats.trips;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.TripPeriod;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * An origin-destination table as a market's demand: a steady flow, of the table's trips in every hour.
 *
 * @param file with the pairs that lie on the network
 * @param span how long the trips go on
 */
public record TableTrips(OdFile file, TripTable trips, Duration span) {
    /** The multiples of the golden ratio fill any range evenly, so every stretch of the trips has the table's mix. */
    private static final double GOLDEN = 0.6180339887498949;

    /** Whether the demand is such a table, and not trip records. */
    public static boolean areIn(Demand demand) {
        return demand.trips() != null && !demand.describesTable() && OdFile.recognizes(demand.trips());
    }

    /** Throws an {@link InputException} if no pair lies on the network. */
    public static TableTrips read(Demand demand, NetworkFile network, Duration span) {
        OdFile whole = OdFile.read(Objects.requireNonNull(demand.trips()));
        if (!demand.moreTrips().isEmpty() || !demand.period().equals(TripPeriod.WHOLE)) {
            String key = demand.moreTrips().isEmpty() ? "demand.period" : "demand.moreTrips";
            String message = "applies to trip records, and this is an origin-destination table";
            throw new InputException(List.of(new Problem(whole.path().toString(), 0, key, message)));
        }
        Places places = new Places(
                new Snapper(network, demand.snapRadius(), TripReader.crs(demand.format())),
                demand.zones() == null ? null : ZonePolygons.read(demand.zones(), demand.format()));
        Map<String, List<Integer>> known = new HashMap<>();
        Function<String, List<Integer>> nodes = place -> known.computeIfAbsent(
                place, id -> (whole.table().byNode() ? places.node(id) : places.zone(id)).nodes());
        OdFile placed = whole.keeping(
                id -> !nodes.apply(id).isEmpty(), network.network().id(0));
        double count = Math.ceil(placed.table().total() * span.toSeconds() / 3600);
        HeapLimit.of(44, "trips in the run").check(whole.path(), (long) count);
        return new TableTrips(placed, spread(placed.table(), nodes, (int) count, span), span);
    }

    private static TripTable spread(OdTable table, Function<String, List<Integer>> nodes, int count, Duration span) {
        double[] upTo = table.pairs().stream().mapToDouble(OdTable.Pair::trips).toArray();
        for (int pair = 1; pair < upTo.length; pair++) {
            upTo[pair] += upTo[pair - 1];
        }
        long[] pickup = new long[count];
        int[] origin = new int[count];
        int[] destination = new int[count];
        for (int trip = 0; trip < count; trip++) {
            int found = Arrays.binarySearch(upTo, (trip * GOLDEN % 1) * upTo[upTo.length - 1]);
            OdTable.Pair pair = table.pairs().get(found < 0 ? -found - 1 : found);
            pickup[trip] = trip * span.toSeconds() / count;
            origin[trip] = anyOf(nodes.apply(pair.origin()), 2L * trip);
            destination[trip] = anyOf(nodes.apply(pair.destination()), 2L * trip + 1);
        }
        float[] unknown = new float[count];
        Arrays.fill(unknown, Float.NaN);
        return new TripTable(pickup, origin, destination, unknown, unknown, unknown);
    }

    private static int anyOf(List<Integer> nodes, long draw) {
        return nodes.get(Math.floorMod(HashCommon.murmurHash3(draw), nodes.size()));
    }
}
