package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Scenario;
import java.util.List;

/** Which value of each schedule is in force. The first holds through the warm-up, and the last after the window. */
final class Periods {
    private Periods() {}

    private static int at(Scenario scenario, long time) {
        long period = (time - scenario.run().warmUp().toMillis())
                / scenario.pricing().period().toMillis();
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, period));
    }

    /** The fleets with constant prices, as they are quoted after that time. */
    static List<Fleet> fleets(Scenario scenario, long time) {
        return scenario.fleets().values().stream()
                .map(fleet -> fleet.in(at(scenario, time)))
                .toList();
    }

    /** The first time after that one at which a price may move. Far beyond any run if none will. */
    static long nextChange(Scenario scenario, long time) {
        long next = at(scenario, time) + 1L;
        boolean moves = next < scenario.pricing().periods(scenario.run())
                && scenario.fleets().values().stream().anyMatch(Fleet::hasSchedule);
        return moves
                ? scenario.run().warmUp().toMillis()
                        + next * scenario.pricing().period().toMillis()
                : Long.MAX_VALUE / 2;
    }
}
