package dev.flagfall.simulation.transit;

/** An entry in the queue of a search: least cost first, then least place. */
record Visit(double cost, int place) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
        return cost == other.cost ? Integer.compare(place, other.place) : Double.compare(cost, other.cost);
    }
}
