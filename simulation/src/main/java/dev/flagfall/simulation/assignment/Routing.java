package dev.flagfall.simulation.assignment;

import dev.flagfall.config.scenario.Assignment;

/**
 * What a fleet behavior means for each class's costs.
 *
 * @param moneyPerMinute the subsidy that makes up for a minute of a ride, or 0 for a fleet that heeds none
 * @param fare for a minute of a ride
 * @param compensation what a rider is paid for each minute more than the fastest path takes
 */
record Routing(Outlook drivers, Outlook fleet, double moneyPerMinute, double fare, double compensation) {

    /**
     * Under the service constraint, a minute on a path costs the platform its operating cost and the compensation,
     * while a minute's delay to its other vehicles costs the former alone. The fastest time is the same for all of a
     * pair's paths, so it drops out of the choice.
     */
    static Routing of(Assignment.Platform keys, Assignment.Behavior behavior) {
        double compensation = keys.fare() + keys.valueOfTime();
        double minute = keys.operatingCost() + compensation;
        return switch (behavior) {
            case USER_EQUILIBRIUM -> new Routing(Outlook.SELFISH, Outlook.SELFISH, 0, keys.fare(), 0);
            case SERVICE_CONSTRAINED ->
                new Routing(
                        Outlook.SELFISH,
                        new Outlook(0, keys.operatingCost() / minute),
                        minute,
                        keys.fare(),
                        compensation);
            case FLEET_OPTIMUM -> new Routing(Outlook.SELFISH, new Outlook(0, 1), keys.operatingCost(), keys.fare(), 0);
            case SYSTEM_MINDED -> new Routing(Outlook.SELFISH, Outlook.SOCIAL, 0, keys.fare(), 0);
            case SYSTEM_OPTIMUM -> new Routing(Outlook.SOCIAL, Outlook.SOCIAL, 0, keys.fare(), 0);
        };
    }
}
