package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.scenario.Relocation;
import java.util.Arrays;
import java.util.List;

/**
 * Moves vehicles from the zones above their upper thresholds to those below their lower ones: as many as can be moved,
 * in the least time.
 */
public final class RelocationPlan {
    public record Move(int from, int to, int vehicles) {}

    public interface TravelTime {
        long millis(int fromZone, int toZone);
    }

    private final int[] upper;
    private final int[] lower;

    /** @param zones each one's keys */
    public RelocationPlan(List<Relocation> zones) {
        upper = zones.stream().mapToInt(Relocation::surplusAbove).toArray();
        lower = zones.stream()
                .mapToInt(zone -> (int) Math.round(zone.shortageRatio() * zone.surplusAbove()))
                .toArray();
    }

    /**
     * The plan for these counts.
     *
     * @param available by zone, with those on their way to it
     * @param movable how many of them can be asked
     */
    public List<Move> moves(int[] available, int[] movable, TravelTime time) {
        int[] surplus = new int[upper.length];
        int[] shortage = new int[upper.length];
        Arrays.setAll(surplus, zone -> Math.min(movable[zone], Math.max(0, available[zone] - upper[zone])));
        Arrays.setAll(shortage, zone -> Math.max(0, lower[zone] - available[zone]));
        Transport transport = new Transport(upper.length, upper.length);
        for (int from = 0; from < upper.length; from++) {
            for (int to = 0; surplus[from] > 0 && to < upper.length; to++) {
                if (shortage[to] > 0) {
                    transport.allow(from, to, time.millis(from, to));
                }
            }
        }
        return transport.solve(surplus, shortage).stream()
                .map(shipment -> new Move(shipment.from(), shipment.to(), (int) shipment.amount()))
                .toList();
    }
}
