package dev.flagfall.simulation.fluid;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The new travelers of each step. */
final class Arrivals {
    private static final long DAY = Duration.ofDays(1).toMillis();

    private Arrivals() {}

    static int steps(Run run) {
        return (int) (run.duration().toMillis() / run.step().toMillis());
    }

    static double[] ofRecords(Scenario scenario, TripTable trips) {
        LocalDateTime from = scenario.demand().from();
        long start = from == null ? trips.pickup(0) : TripTable.secondOf(from);
        long step = scenario.run().step().toMillis();
        IntUnaryOperator before = i -> trips.firstFrom(start - Math.floorDiv(-i * step, 1000));
        double[] travelers = new double[steps(scenario.run())];
        Arrays.setAll(
                travelers,
                i -> (before.applyAsInt(i + 1) - before.applyAsInt(i))
                        * scenario.demand().scale());
        return travelers;
    }

    /** The peak is read at each step's end, and the profile at its start. */
    static double[] ofCurve(Scenario scenario) {
        Demand demand = scenario.demand();
        Run run = scenario.run();
        List<Double> profile = Objects.requireNonNullElse(demand.profile(), List.of(1.0));
        long step = run.step().toMillis();
        double[] travelers = new double[steps(run)];
        for (int i = 0; i < travelers.length; i++) {
            long timeOfDay = (run.startTime().toMillis() + i * step) % DAY;
            double factor = profile.get((int) (timeOfDay * profile.size() / DAY));
            double perMinute = demand.perMinute() * factor + demand.peak().rate((i + 1.0) * step);
            travelers[i] = perMinute * demand.scale() * Units.minutes(run.step());
        }
        return travelers;
    }
}
