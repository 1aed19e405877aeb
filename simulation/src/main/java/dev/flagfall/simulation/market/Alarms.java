package dev.flagfall.simulation.market;

import java.util.Arrays;

/** Vehicle ids by odometer reading, least first. A binary heap in two arrays, since entry objects miss the cache. */
final class Alarms {
    private long[] readings = new long[64];
    private int[] vehicles = new int[64];
    private int size;

    void add(long reading, int vehicle) {
        if (size == readings.length) {
            readings = Arrays.copyOf(readings, 2 * size);
            vehicles = Arrays.copyOf(vehicles, 2 * size);
        }
        int place = size++;
        for (int parent = (place - 1) / 2; place > 0 && readings[parent] > reading; parent = (place - 1) / 2) {
            put(place, readings[parent], vehicles[parent]);
            place = parent;
        }
        put(place, reading, vehicle);
    }

    /** The least reading, or the greatest possible one if there is none. */
    long firstReading() {
        return size == 0 ? Long.MAX_VALUE : readings[0];
    }

    int removeFirst() {
        int first = vehicles[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && readings[child + 1] < readings[child]) {
                child++;
            }
            if (readings[child] >= readings[size]) {
                break;
            }
            put(place, readings[child], vehicles[child]);
            place = child;
        }
        put(place, readings[size], vehicles[size]);
        return first;
    }

    private void put(int place, long reading, int vehicle) {
        readings[place] = reading;
        vehicles[place] = vehicle;
    }
}
