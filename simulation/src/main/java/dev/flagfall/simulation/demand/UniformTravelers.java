package dev.flagfall.simulation.demand;

import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Poisson flow between distinct nodes, at a rate that may follow the time of day. */
final class UniformTravelers implements Travelers {
    private static final long DAY = 86_400_000;
    private static final double NEVER = 3.0 * Run.FOREVER.toMillis();

    /** Travelers a millisecond, in each equal part of the day. */
    private final double[] rates;

    private final long partLength;
    private final double perDay;
    private final long startTime;
    private final TripEnds ends;
    private final RandomStream random;

    /** Milliseconds since the first midnight. */
    private double clock;

    UniformTravelers(Scenario scenario, TripEnds ends, RandomStream random, long from) {
        Demand demand = scenario.demand();
        List<Double> profile = Objects.requireNonNullElse(demand.profile(), List.of(1.0));
        rates = profile.stream()
                .mapToDouble(factor -> factor * demand.perMinute() * demand.scale() / 60_000)
                .toArray();
        partLength = DAY / rates.length;
        perDay = Arrays.stream(rates).sum() * partLength;
        startTime = scenario.run().startTime().toMillis();
        clock = (double) (startTime + from);
        this.ends = ends;
        this.random = random;
    }

    @Override
    public @Nullable Traveler next() {
        waitFor(random.exponential());
        int origin = ends.origin(random);
        int destination = ends.destination(origin, random);
        return clock < NEVER ? new Traveler((long) clock - startTime, origin, destination) : null;
    }

    /** Moves the clock on until that many travelers are expected. */
    private void waitFor(double expected) {
        double days = Math.floor(expected / perDay);
        clock += days * DAY;
        double left = Math.max(0, expected - days * perDay);
        for (long part = (long) clock / partLength; clock < NEVER; part++) {
            double rate = rates[(int) (part % rates.length)];
            double inPart = rate * ((part + 1) * partLength - clock);
            if (left < inPart) {
                clock += left / rate;
                return;
            }
            left -= inPart;
            clock = (double) ((part + 1) * partLength);
        }
    }

    @Override
    public int somewhere(RandomStream draws) {
        return ends.origin(draws);
    }
}
