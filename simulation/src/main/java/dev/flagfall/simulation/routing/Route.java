package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Links that follow one another. */
public final class Route {
    public static final Route EMPTY = new Route(new int[0], 0, 0);

    private final int[] links;
    private final double metres;
    private final long millis;

    private Route(int[] links, double metres, long millis) {
        this.links = links;
        this.metres = metres;
        this.millis = millis;
    }

    public static Route of(RoadNetwork network, IntArrayList links) {
        int[] copy = links.toIntArray();
        double metres = 0;
        long millis = 0;
        for (int link : copy) {
            metres += network.length(link);
            millis += network.millis(link);
        }
        return new Route(copy, metres, millis);
    }

    public int size() {
        return links.length;
    }

    public int link(int index) {
        return links[index];
    }

    public double metres() {
        return metres;
    }

    /** At free flow. */
    public long millis() {
        return millis;
    }

    @Override
    public String toString() {
        return links.length + " links";
    }
}
