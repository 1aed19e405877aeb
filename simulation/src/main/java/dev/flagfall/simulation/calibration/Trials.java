package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Calibration.format;

import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rehearses the scenario, and corrects its background traffic and its fleets, until it behaves as the records do. */
final class Trials {
    private static final int MOST_ROUNDS = 10;

    /** Background traffic is corrected until speeds are this close, but in no more than that many rounds on end. */
    private static final double CLOSE = 0.03;

    private static final int TRAFFIC_ROUNDS = 4;

    /** Where one day has fewer trips that were kept out of the fit, up to that many days are simulated. */
    private static final int ENOUGH_HELD_OUT = 2000;

    private static final int MOST_DAYS = 7;

    /** Past these, the result gets a warning. */
    private static final double WORST_SPEED = 0.05;

    private static final double WORST_MEAN = 0.1;
    private static final int FEW_HELD_OUT = 100;

    private final Keys keys;
    private final Place place;
    private final Days days;
    private final ZoneMap zones;
    private final @Nullable BackgroundFit background;
    private final Runnable rehearsing;

    /** The last, which is of the keys as they now stand. */
    private final Rehearsal run;

    /** @param background null where there is no congestion to fit */
    Trials(
            Keys keys,
            Place place,
            Days days,
            ZoneMap zones,
            FleetFit fleets,
            @Nullable BackgroundFit background,
            Runnable rehearsing) {
        this.keys = keys;
        this.place = place;
        this.days = days;
        this.zones = zones;
        this.background = background;
        this.rehearsing = rehearsing;
        run = settle(fleets);
    }

    private Rehearsal settle(FleetFit fleets) {
        if (background != null) {
            // While the fleets slow nobody, the first densities give exactly the fitted speeds.
            background.learn(rehearse(0, true), false);
        }
        int corrections = 1;
        for (int round = 1; ; round++) {
            Rehearsal latest = rehearse(0, false);
            // Fleets are judged only at the right speeds, since slow streets tie them up.
            boolean isOff = background != null
                    && ++corrections < TRAFFIC_ROUNDS
                    && Math.abs(background.worst(latest).error()) > CLOSE;
            if (round == MOST_ROUNDS || !(isOff || fleets.growAfter(latest))) {
                return latest;
            }
            corrections = isOff ? corrections : 1;
            if (background != null) {
                background.learn(latest, isOff);
            }
        }
    }

    private Rehearsal rehearse(int day, boolean weightless) {
        rehearsing.run();
        return new Rehearsal(keys.scenario(), place, days, zones.zones(), day, weightless);
    }

    /** May take further rehearsals. */
    List<Rehearsal.Outcome> heldOut() {
        List<Rehearsal.Outcome> heldOut = new ArrayList<>(run.heldOut());
        int end =
                Math.min(MOST_DAYS, days.daysToHoldOut(keys.scenario().demand().scale()));
        for (int day = 1; day < end && heldOut.size() < ENOUGH_HELD_OUT; day++) {
            heldOut.addAll(rehearse(day, false).heldOut());
        }
        return heldOut;
    }

    double hailShare() {
        return run.hailShare();
    }

    @Nullable
    Double served() {
        return Double.isNaN(run.served()) ? null : run.served();
    }

    @Nullable
    Double speedError() {
        return background == null ? null : background.worst(run).error();
    }

    /** Warnings of what the scenario still gets wrong. */
    List<String> doubts(Validation heldOut) {
        List<String> doubts = new ArrayList<>();
        BackgroundFit.Miss miss = background == null ? null : background.worst(run);
        if (run.served() < FleetFit.ENOUGH_SERVED) {
            doubts.add(format(
                    "The simulation serves only %.0f%% of the recorded trips, which were all served. Check the fleets' sizes, dispatch.radius and passengers.patience.",
                    100 * run.served()));
        }
        if (miss != null && Math.abs(miss.error()) > WORST_SPEED) {
            doubts.add(format(
                    "No background traffic gives zone %s its speed from %d:00: it is %.0f%% too %s. Check its freeFlowSpeed, floorSpeed and criticalDensity, and the lanes of the network.",
                    zones.names().get(miss.zone()),
                    miss.hour(),
                    100 * Math.abs(miss.error()),
                    miss.error() < 0 ? "slow" : "fast"));
        }
        Validation.Comparison minutes = heldOut.minutes();
        if (minutes != null && minutes.trips() >= FEW_HELD_OUT && Math.abs(minutes.meanError()) > WORST_MEAN) {
            doubts.add(format(
                    "Simulated rides take %.0f%% %s than the recorded ones, so the scenario does not fit them.",
                    100 * Math.abs(minutes.meanError()), minutes.meanError() < 0 ? "less time" : "longer"));
        }
        if (heldOut.trips() < FEW_HELD_OUT) {
            doubts.add(format(
                    "Only %d of the trips kept out of the fit were simulated, so their comparison says little.",
                    heldOut.trips()));
        }
        return doubts;
    }
}
