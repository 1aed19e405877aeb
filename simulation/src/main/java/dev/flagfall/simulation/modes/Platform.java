package dev.flagfall.simulation.modes;

import static dev.flagfall.config.scenario.ValueOfTime.perSecond;

import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Fleet;

/**
 * A ride-hailing company.
 *
 * @param ridingPerSecond what time on board costs its passenger
 * @param waitingPerSecond what waiting does, which is more than nothing
 * @param running what driving costs the company
 */
record Platform(double cars, Fare fare, double ridingPerSecond, double waitingPerSecond, Rate running) {
    /** @param timePerSecond what time is worth unless the fleet says otherwise */
    static Platform of(Fleet fleet, double timePerSecond) {

        return new Platform(
                fleet.size(),
                fleet.fare(),
                perSecond(fleet.valueOfTime().ridingPerHour(), timePerSecond),
                perSecond(fleet.valueOfTime().waitingPerHour(), timePerSecond),
                new Rate(0, fleet.cost().perKm() / 1000, fleet.cost().perHour() / 3600));
    }
}
