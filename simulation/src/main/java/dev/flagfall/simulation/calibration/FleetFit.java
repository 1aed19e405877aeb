package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.OCCUPANCY;
import static dev.flagfall.simulation.calibration.Calibration.format;

import dev.flagfall.config.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Sizes the fleets that have no size. Little's law gives the vehicles that are occupied in each hour. Every recorded trip
 * was served, so the fleets then grow until a rehearsal serves nearly all of them.
 */
final class FleetFit {
    static final double ENOUGH_SERVED = 0.95;

    /** Growing has stopped helping if it serves less than this share more. */
    private static final double LEAST_GAIN = 0.005;

    private static final double MOST_VEHICLES = 1_000_000;

    /** An hour that is recorded for less than this share says too little of its demand. */
    private static final double GLIMPSE = 0.2;

    /** Fleets work in shifts where the records cover more hours than this. */
    private static final int ONE_SHIFT = 3;

    /** So that a quiet hour still has vehicles within reach. */
    private static final double LEAST_ON_DUTY = 0.1;

    private final Keys keys;
    private final List<String> unsized;
    private final double peak;
    private double growth = 1;
    private double served;

    /** @param rideSeconds the mean, by hour of pickup */
    FleetFit(Keys keys, Scenario scenario, Days days, double[] rideSeconds) {
        this.keys = keys;
        unsized = scenario.fleets().keySet().stream()
                .map(name -> "fleets." + name)
                .filter(fleet -> !keys.isGiven(fleet + ".size"))
                .toList();
        double longest = Hours.all().mapToDouble(days::times).max().orElseThrow();
        IntPredicate known = hour -> days.count(hour) > 0 && days.times(hour) >= GLIMPSE * Math.min(1, longest);
        double[] occupied = Hours.all()
                .map(hour -> Hours.nearest(hour, known))
                .mapToDouble(hour -> scenario.demand().scale() * days.perMinute(hour) / 60 * rideSeconds[hour])
                .toArray();
        peak = Arrays.stream(occupied).max().orElseThrow();
        if (peak > 0 && Hours.all().filter(known).count() > ONE_SHIFT) {
            String shifts = Hours.list(hour -> Math.max(LEAST_ON_DUTY, occupied[hour] / peak), "");
            unsized.forEach(fleet -> keys.offer(
                    fleet + ".shifts",
                    shifts,
                    "Fitted: the share on duty in each hour follows the vehicles that are occupied."));
        }
        setSizes();
    }

    private void setSizes() {
        double each = Math.max(1, Math.round(peak / OCCUPANCY / unsized.size())) * growth;
        String note = format(
                        "Fitted: %,.0f vehicles are occupied in the busiest hour, assumed to be %.0f%% of all.",
                        peak, 100 * OCCUPANCY)
                + (growth == 1
                        ? ""
                        : format(
                                " Raised by %.0f%%, since fewer left many recorded trips unserved.",
                                100 * (growth - 1)));
        unsized.forEach(fleet ->
                keys.set(fleet + ".size", Long.toString(Math.round(Math.min(MOST_VEHICLES, Math.ceil(each)))), note));
    }

    /** Adds vehicles if that run shows a lack of them, and says whether it did. */
    boolean growAfter(Rehearsal run) {
        boolean helps = growth == 1 || run.served() > served + LEAST_GAIN;
        if (unsized.isEmpty() || !helps || !(run.served() < ENOUGH_SERVED)) {
            return false;
        }
        served = run.served();
        // The last few in a hundred take far more vehicles than their share.
        growth *= Math.min(2, 1.1 + 3 * (ENOUGH_SERVED - served));
        setSizes();
        return true;
    }
}
