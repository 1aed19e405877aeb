package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.dispatch.Matching;
import java.util.Arrays;

/** The vehicles that all zones offer at one time. Most are near no request, so only their nodes are worked out unasked. */
final class Offers implements Matching.Vacancies {
    private final RoadNetwork network;

    /** By zone. */
    private final Odometer[] odometers;

    private Heading[] headings = new Heading[0];
    private int[] nodes = new int[0];
    private int size;

    Offers(Roads roads) {
        network = roads.network();
        odometers = new Odometer[roads.zones().zones()];
    }

    void add(Dispatcher.Vacancies more) {
        int count = more.nodes().length;
        if (size + count > nodes.length) {
            headings = Arrays.copyOf(headings, 2 * size + count);
            nodes = Arrays.copyOf(nodes, 2 * size + count);
        }
        odometers[more.zone()] = more.odometer();
        System.arraycopy(more.headings(), 0, headings, size, count);
        System.arraycopy(more.nodes(), 0, nodes, size, count);
        size += count;
    }

    void clear() {
        Arrays.fill(headings, 0, size, null);
        size = 0;
    }

    void sortById() {
        Heading[] oldHeadings = Arrays.copyOf(headings, size);
        int[] oldNodes = Arrays.copyOf(nodes, size);
        int[] order = IdOrder.of(size, vehicle -> oldHeadings[vehicle].id());
        for (int place = 0; place < size; place++) {
            headings[place] = oldHeadings[order[place]];
            nodes[place] = oldNodes[order[place]];
        }
    }

    Position position(int vehicle) {
        return headings[vehicle].position(network, odometer(vehicle));
    }

    private Odometer odometer(int vehicle) {
        return odometers[headings[vehicle].zone()];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int fleet(int vehicle) {
        return headings[vehicle].crew().fleet();
    }

    @Override
    public int node(int vehicle) {
        return nodes[vehicle];
    }

    @Override
    public double metresToGo(int vehicle) {
        return headings[vehicle].metresToGo(network, odometer(vehicle));
    }

    @Override
    public long millisToGo(int vehicle) {
        return headings[vehicle].millisToGo(odometer(vehicle));
    }
}
