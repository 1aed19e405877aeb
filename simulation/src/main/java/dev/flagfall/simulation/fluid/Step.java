package dev.flagfall.simulation.fluid;

/**
 * The flows within one step, and the stocks at its end.
 *
 * @param cohort those who ordered a car in it
 * @param cars the pools as they stood before matching, as are {@code taxis}
 */
record Step(
        Terms terms,
        double travelers,
        Cohort cohort,
        Meeting cars,
        Meeting taxis,
        Orders.Flows flows,
        Turnover turnover,
        Stocks stocks) {

    /** The vehicles that come and go at the start of a step. */
    record Turnover(double expectedGain, double entered, double exited, double dropOffs, double taxiDropOffs) {}

    /** This step's cancelers are in neither queue: they join the taxis' in the next. */
    record Stocks(
            double unmatched,
            double pickingUp,
            double vacant,
            double carrying,
            double taxiQueue,
            double vacantTaxis,
            double carryingTaxis) {

        double online() {
            return vacant + pickingUp + carrying;
        }
    }

    double canceled() {
        return flows.canceledBeforeMatch + flows.canceledAfterMatch;
    }
}
