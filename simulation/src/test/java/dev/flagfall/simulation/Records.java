package dev.flagfall.simulation;

import dev.flagfall.config.city.TripTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Builds trip records. Second 0 is the start of 1970. */
public final class Records {
    private record Row(long second, int origin, int destination, double rideSeconds, double fare) {}

    private final List<Row> rows = new ArrayList<>();

    public Records trip(long second, int origin, int destination) {
        return trip(second, origin, destination, Double.NaN, Double.NaN);
    }

    public Records trip(long second, int origin, int destination, double rideSeconds, double fare) {
        rows.add(new Row(second, origin, destination, rideSeconds, fare));
        return this;
    }

    public TripTable table() {
        rows.sort(Comparator.comparingLong(Row::second));
        float[] rideSeconds = new float[rows.size()];
        float[] fares = new float[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            rideSeconds[i] = (float) rows.get(i).rideSeconds();
            fares[i] = (float) rows.get(i).fare();
        }
        return new TripTable(
                rows.stream().mapToLong(Row::second).toArray(),
                rows.stream().mapToInt(Row::origin).toArray(),
                rows.stream().mapToInt(Row::destination).toArray(),
                rideSeconds,
                fares);
    }
}
