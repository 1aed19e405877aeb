package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.fork.Shared;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Links that follow one another. */
@Shared
public final class Route {
    public static final Route EMPTY = new Route(new int[0], 0, 0, 0);

    private final int[] links;
    private final int size;
    private final double metres;
    private final long millis;

    private Route(int[] links, int size, double metres, long millis) {
        this.size = size;
        this.links = links;
        this.metres = metres;
        this.millis = millis;
    }

    /** Takes over the list, which the caller must not change again. */
    public static Route of(RoadNetwork network, IntArrayList links) {

        double metres = 0;
        long millis = 0;
        for (int i = 0; i < links.size(); i++) {
            int link = links.getInt(i);
            metres += network.length(link);
            millis += network.millis(link);
        }
        return new Route(links.elements(), links.size(), metres, millis);
    }

    /** What is left after that many links. */
    public Route after(RoadNetwork network, int driven) {
        return of(network, new IntArrayList(links, driven, size - driven));
    }

    public int size() {
        return size;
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
        return size + " links";
    }
}
