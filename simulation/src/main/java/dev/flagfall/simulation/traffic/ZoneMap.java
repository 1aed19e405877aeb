package dev.flagfall.simulation.traffic;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Splits the nodes into zones of equal count, by cutting the longer side again and again. */
public final class ZoneMap {
    private final RoadNetwork network;
    private final int[] zoneOfNode;
    private int zones;

    /** A network with fewer nodes than {@code wanted} gets a zone for each. */
    public ZoneMap(RoadNetwork network, int wanted) {
        this.network = network;
        zoneOfNode = new int[network.nodes()];
        split(IntStream.range(0, network.nodes()).toArray(), Math.min(wanted, network.nodes()));
    }

    private void split(int[] nodes, int parts) {
        if (parts == 1) {
            for (int node : nodes) {
                zoneOfNode[node] = zones;
            }
            zones++;
            return;
        }
        IntToDoubleFunction along = extent(nodes, network::x) >= extent(nodes, network::y) ? network::x : network::y;
        IntArrays.mergeSort(nodes, (a, b) -> Double.compare(along.applyAsDouble(a), along.applyAsDouble(b)));
        int cut = (int) ((long) nodes.length * (parts / 2) / parts);
        split(Arrays.copyOfRange(nodes, 0, cut), parts / 2);
        split(Arrays.copyOfRange(nodes, cut, nodes.length), parts - parts / 2);
    }

    private static double extent(int[] nodes, IntToDoubleFunction coordinate) {
        DoubleSummaryStatistics range =
                Arrays.stream(nodes).mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    public int zones() {
        return zones;
    }

    public int ofNode(int node) {
        return zoneOfNode[node];
    }

    /** A link belongs to the zone of its end node. */
    public int ofLink(int link) {
        return zones == 1 ? 0 : zoneOfNode[network.to(link)];
    }
}
