package dev.flagfall.simulation.calibration;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.traffic.ZoneMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A ride as the zones that its route passes, with the free-flow seconds in each. */
final class Passage {
    /** Takes a piece of a ride that lies in one zone and one hour. */
    interface Pieces {
        void add(int zone, int hour, double seconds);
    }

    private final Ride ride;
    private final long secondOfDay;
    private final int[] zones;
    private final double[] freeFlow;

    Passage(Ride ride, long pickup, Route route, RoadNetwork network, ZoneMap map) {
        this.ride = ride;
        secondOfDay = Math.floorMod(pickup, Days.DAY);
        IntArrayList passed = new IntArrayList();
        DoubleArrayList seconds = new DoubleArrayList();
        for (int i = 0; i < route.size(); i++) {
            int zone = map.ofLink(route.link(i));
            if (passed.isEmpty() || passed.topInt() != zone) {
                passed.add(zone);
                seconds.add(0);
            }
            seconds.add(seconds.popDouble() + network.millis(route.link(i)) / 1000.0);
        }
        zones = passed.toIntArray();
        freeFlow = seconds.toDoubleArray();
    }

    Ride ride() {
        return ride;
    }

    int hour() {
        return Days.hourOf(secondOfDay);
    }

    /**
     * Drives it as a vehicle would, changing speed at each border and on each hour, and returns the seconds that it takes.
     *
     * @param slowness time over free-flow time, by zone and hour
     */
    double drive(double[][] slowness, Pieces pieces) {
        double clock = (double) secondOfDay;
        long hours = secondOfDay / Days.HOUR;
        for (int i = 0; i < zones.length; i++) {
            double left = freeFlow[i];
            while (left > 0) {
                int hour = (int) (hours % Days.HOURS);
                double slow = slowness[zones[i]][hour];
                double inHour = (hours + 1) * Days.HOUR - clock;
                boolean fits = left * slow <= inHour;
                double seconds = fits ? left * slow : inHour;
                pieces.add(zones[i], hour, seconds);
                clock += seconds;
                left = fits ? 0 : left - seconds / slow;
                hours += fits ? 0 : 1;
            }
        }
        return clock - (double) secondOfDay;
    }

    double seconds(double[][] slowness) {
        return drive(slowness, (zone, hour, seconds) -> {});
    }
}
