package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Days.HOURS;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.traffic.ZoneMap;
import dev.flagfall.simulation.traffic.ZoneSpeed;
import java.util.Arrays;
import java.util.Objects;

/**
 * Finds the density of other cars at which each congested zone has its fitted speed in each hour. The zone's speed rule
 * gives the density of all vehicles, and rehearsals show how much of it the simulated ones make up.
 */
final class BackgroundFit {
    /** The most that a scenario takes. */
    private static final double DENSEST = 1000;

    private static final int HALVINGS = 40;

    /** A zone is widened until the simulated vehicles are at most this share of its traffic. */
    private static final double FULL = 0.75;

    /** The zone and hour whose simulated speed is furthest from the fitted one, with the error as a share of it. */
    record Miss(int zone, int hour, double error) {}

    private final ZoneMap zones;
    private final SpeedFit speeds;
    private final double scale;
    private final double criticalDensity;
    private final TrafficKeys keys;

    /** By zone, the multiple of the assumed critical density that it needs to hold the simulated vehicles at its speeds. */
    private final double[] widths;

    /** Densities by zone and hour: of all vehicles before any widening, of the other cars, and of the simulated ones. */
    private final double[][] wanted;

    private final double[][] others;
    private final double[][] simulated;

    /** @param keys is given the densities, now and after each correction */
    BackgroundFit(Scenario scenario, ZoneMap zones, SpeedFit speeds, TrafficKeys keys) {
        this.keys = keys;
        criticalDensity = scenario.traffic().mfd().criticalDensity();
        widths = new double[zones.zones()];
        Arrays.fill(widths, 1);
        this.zones = zones;
        this.speeds = speeds;
        scale = scenario.traffic().background().scale();
        wanted = new double[zones.zones()][HOURS];
        others = new double[zones.zones()][];
        simulated = new double[zones.zones()][HOURS];
        for (int zone = 0; zone < zones.zones(); zone++) {
            ZoneSpeed rule = Objects.requireNonNull(
                            ZoneSpeed.STRATEGIES.get(scenario.traffic().speed()))
                    .apply(scenario.inZone(zones.names().get(zone)).traffic(), zones.linkSpeed(zone));
            for (int hour = 0; hour < HOURS; hour++) {
                wanted[zone][hour] = densityAt(rule, speeds.factor(zone, hour));
            }
            others[zone] = wanted[zone].clone();
        }
        setKeys();
    }

    /** The least density that is as slow as that, or as slow as the zone gets. */
    private static double densityAt(ZoneSpeed rule, double factor) {
        double reachable = Math.max(factor, rule.factor(DENSEST));
        double low = 0;
        double high = DENSEST;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (rule.factor(middle) > reachable) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Makes room for the vehicles that a run at the present densities had. An hour that it did not reach follows the nearest.
     *
     * @param halfway for a run at the wrong speeds. A slow zone holds more vehicles than it should, so a whole step overshoots
     */
    void learn(Rehearsal run, boolean halfway) {
        for (int zone = 0; zone < zones.zones(); zone++) {
            double[] simulated = this.simulated[zone];
            double fill = 0;
            for (int hour : Hours.all().filter(run::reached).toArray()) {
                double seen = run.vehicles(zone, hour) / zones.laneKm(zone) - others[zone][hour];
                simulated[hour] = halfway ? (simulated[hour] + seen) / 2 : seen;
                fill = Math.max(fill, wanted[zone][hour] > 0 ? simulated[hour] / wanted[zone][hour] : 0);
            }
            widths[zone] = keys.mayWiden(zone) ? Math.max(1, fill / FULL) : 1;
            for (int hour = 0; hour < HOURS; hour++) {
                others[zone][hour] =
                        Math.max(0, widths[zone] * wanted[zone][hour] - simulated[Hours.nearest(hour, run::reached)]);
            }
        }
        setKeys();
    }

    private void setKeys() {
        for (int zone = 0; zone < zones.zones(); zone++) {
            double[] densities = others[zone];
            // The run multiplies them by the scale again.
            keys.setBackground(zone, hour -> scale == 0 ? 0 : Math.min(DENSEST, densities[hour] / scale));
            keys.widen(zone, widths[zone] == 1 ? null : Math.min(DENSEST, widths[zone] * criticalDensity));
        }
    }

    Miss worst(Rehearsal run) {
        Miss worst = new Miss(0, 0, 0);
        for (int zone = 0; zone < zones.zones(); zone++) {
            for (int hour : Hours.all().filter(run::reached).toArray()) {
                double error = run.speed(zone, hour) / (speeds.factor(zone, hour) * zones.linkSpeed(zone)) - 1;
                worst = Math.abs(error) > Math.abs(worst.error) ? new Miss(zone, hour, error) : worst;
            }
        }
        return worst;
    }
}
