package dev.flagfall.simulation.demand;

import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

/** A steady flow with the travelers of {@code demand.peak} mixed in. Those are a Poisson flow at its height, thinned. */
final class Rush implements Travelers {
    /** In standard deviations. Less than a billionth of the peak lies beyond. */
    private static final double REACH = 6.5;

    private final Travelers steady;
    private final Demand.Peak peak;
    private final TripEnds ends;
    private final RandomStream random;
    private final double highestPerMilli;
    private final long windowStart;
    private final double end;
    private double clock;
    private @Nullable Traveler nextSteady;
    private @Nullable Traveler nextInRush;

    Rush(Scenario scenario, Travelers steady, TripEnds ends, RandomStream random, long from) {
        this.steady = steady;
        this.ends = ends;
        this.random = random;
        peak = scenario.demand().peak();
        highestPerMilli = peak.perMinute() * scenario.demand().scale() / 60_000;
        windowStart = scenario.run().warmUp().toMillis();
        double height = (double) (windowStart + peak.at().toMillis());
        clock = Math.max((double) from, height - REACH * peak.spread().toMillis());
        end = height + REACH * peak.spread().toMillis();
        nextSteady = steady.next();
        nextInRush = draw();
    }

    private @Nullable Traveler draw() {
        do {
            clock += random.exponential() / highestPerMilli;
        } while (clock < end && random.uniform() * peak.perMinute() >= peak.rate(clock - windowStart));
        int origin = ends.origin(random);
        return clock < end ? new Traveler((long) clock, origin, ends.destination(origin, random)) : null;
    }

    @Override
    public @Nullable Traveler next() {
        Traveler next = nextSteady;
        if (nextInRush != null && (next == null || nextInRush.time() < next.time())) {
            next = nextInRush;
            nextInRush = draw();
        } else if (next != null) {
            nextSteady = steady.next();
        }
        return next;
    }

    @Override
    public int somewhere(RandomStream draws) {
        return steady.somewhere(draws);
    }
}
