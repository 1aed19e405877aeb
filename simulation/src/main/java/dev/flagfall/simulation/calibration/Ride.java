package dev.flagfall.simulation.calibration;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.routing.Router;
import java.util.ArrayList;
import java.util.List;

/** A recorded trip beside its shortest route. Its time and fare are NaN where the record has none. */
record Ride(double km, double freeFlowSeconds, double seconds, double fare) {
    /** Enough to know a mean within about 1%. */
    private static final int SAMPLE = 12_000;

    /** The period's rides, or an evenly spread sample of them. */
    static List<Ride> sample(TripTable trips, Period period, Router router) {
        List<Ride> rides = new ArrayList<>();
        int end = trips.firstFrom(period.end());
        int stride = 1 + period.count(trips) / SAMPLE;
        for (int trip = trips.firstFrom(period.start()); trip < end; trip += stride) {
            rides.add(of(trips, trip, router.route(trips.origin(trip), trips.destination(trip))));
        }
        return rides;
    }

    static Ride of(TripTable trips, int trip, Route route) {
        return new Ride(route.metres() / 1000, route.millis() / 1000.0, trips.rideSeconds(trip), trips.fare(trip));
    }

    boolean isTimed() {
        return !Double.isNaN(seconds);
    }
}
