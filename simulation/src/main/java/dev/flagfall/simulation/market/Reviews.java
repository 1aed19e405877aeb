package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.kpi.Takings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What drivers and travelers learn at each {@code pricing.review}: what an hour on line has paid, and how long riders have waited. */
final class Reviews {
    /**
     * By fleet.
     *
     * @param turnout the share of its drivers on duty who are logged on
     * @param waitMinutes the wait that a traveler is quoted
     */
    record Findings(List<Double> turnout, List<Double> waitMinutes) {}

    private final double[] waitedMinutes;
    private final int[] riders;
    private Findings findings;
    private @Nullable Takings before;

    Reviews(Scenario scenario) {
        waitedMinutes = new double[scenario.fleets().size()];
        riders = new int[waitedMinutes.length];
        findings = new Findings(
                scenario.fleets().values().stream()
                        .map(fleet ->
                                fleet.supply().isFlexible() ? fleet.supply().initial() : 1.0)
                        .toList(),
                Arrays.stream(waitedMinutes).boxed().toList());
    }

    /** Whether anyone acts on them. */
    static boolean areHeld(Scenario scenario) {
        return scenario.passengers().priceSensitivity() != null
                || scenario.fleets().values().stream()
                        .anyMatch(fleet -> fleet.supply().isFlexible());
    }

    Findings findings() {
        return findings;
    }

    void on(Event event) {
        if (event instanceof MarketEvent.Boarded ride) {
            waitedMinutes[ride.crew().fleet()] += (ride.at() - ride.trip().requestTime()) / 60_000.0;
            riders[ride.crew().fleet()]++;
        }
    }

    /** Given the takings since the run began. A fleet that nobody boarded keeps its quote. */
    void hold(Scenario scenario, Takings soFar) {
        Takings lately = before == null ? soFar : soFar.since(before);
        before = soFar;
        List<Double> turnout = new ArrayList<>();
        List<Double> waits = new ArrayList<>();
        for (Fleet fleet : scenario.fleets().values()) {
            int i = turnout.size();
            turnout.add(turnout(fleet.supply(), findings.turnout().get(i), lately.profitPerHour(i)));
            waits.add(riders[i] == 0 ? findings.waitMinutes().get(i) : waitedMinutes[i] / riders[i]);
        }
        findings = new Findings(List.copyOf(turnout), List.copyOf(waits));
        Arrays.fill(waitedMinutes, 0);
        Arrays.fill(riders, 0);
    }

    /** Drivers differ, by a logistic distribution, in the profit for which they will work. Some of them reconsider. */
    private static double turnout(Fleet.Supply supply, double now, double profitPerHour) {
        Double wanted = supply.wantedPerHour();
        if (wanted == null || Double.isNaN(profitPerHour)) {
            return now;
        }
        double willing = 1 / (1 + StrictMath.exp((wanted - profitPerHour) / supply.spreadPerHour()));
        return now + supply.response() * (willing - now);
    }
}
