package dev.flagfall.simulation.kpi;

import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import java.util.List;

/**
 * Where vehicles and waiting passengers are, in the network's meters.
 *
 * @param cars an even sample where there are more than {@link #MAX_CARS}
 * @param vehicles how many there are in all
 * @param zones the last step of each congested zone, in their order. Empty before the first
 */
public record MapFrame(long time, List<Car> cars, int vehicles, List<Queue> queues, List<Flowed> zones) {
    public static final int MAX_CARS = 20_000;

    /** Fleets are numbered in the scenario's order. */
    public record Car(int id, int fleet, Activity activity, double x, double y) {}

    public record Queue(double x, double y, int passengers) {}
}
