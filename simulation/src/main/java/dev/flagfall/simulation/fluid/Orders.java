package dev.flagfall.simulation.fluid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The riders between ordering and boarding. They are matched oldest first, and may cancel before or after that. */
final class Orders {
    /** Those of one cohort who were matched in one step. */
    private static final class Group {
        final Cohort cohort;
        final int matchedAt;
        final double pickupTime;
        double riders;

        Group(Cohort cohort, int matchedAt, double pickupTime, double riders) {
            this.cohort = cohort;
            this.matchedAt = matchedAt;
            this.pickupTime = pickupTime;
            this.riders = riders;
        }
    }

    /** What became of the waiting riders in one step. */
    static final class Flows {
        double boarded;
        double canceledBeforeMatch;
        double canceledAfterMatch;

        /** Sums over those who boarded. */
        double quotedFares;

        double pickupMinutes;

        /** Driven toward riders who then canceled. */
        double wastedMinutes;

        /** The cancellations as shares of their own cohorts, summed: what the next travelers take their risk to be. */
        double riskBeforeMatch;

        double riskAfterMatch;
    }

    private final double stepMinutes;
    private final Deque<Cohort> unmatched = new ArrayDeque<>();
    private final List<Group> matched = new ArrayList<>();
    private double unmatchedRiders;
    private double matchedRiders;

    Orders(double stepMinutes) {
        this.stepMinutes = stepMinutes;
    }

    double unmatched() {
        return unmatchedRiders;
    }

    double matched() {
        return matchedRiders;
    }

    /** Takes in the step's new cohort, hands out its matches, and lets riders board or cancel. */
    Flows advance(Cohort newest, double matches, Cancellation cancellation) {
        if (newest.orders > 0) {
            unmatched.addLast(newest);
        }
        // When all are matched, rounding must leave nobody behind.
        boolean all = matches >= unmatchedRiders + newest.orders;
        match(all ? Double.POSITIVE_INFINITY : matches, newest.step, newest.pickupTime);
        Flows flows = new Flows();
        cancelUnmatched(newest.step, cancellation, flows);
        boardOrCancel(newest.step, cancellation, flows);
        return flows;
    }

    private void match(double matches, int step, double pickupTime) {
        double left = matches;
        while (left > 0 && !unmatched.isEmpty()) {
            Cohort oldest = unmatched.getFirst();
            double riders = Math.min(left, oldest.unmatched);
            matched.add(new Group(oldest, step, pickupTime, riders));
            left -= riders;
            oldest.unmatched -= riders;
            if (oldest.unmatched <= 0) {
                unmatched.removeFirst();
            }
        }
    }

    private void cancelUnmatched(int step, Cancellation cancellation, Flows flows) {
        unmatchedRiders = 0;
        for (Cohort cohort : unmatched) {
            double leaving = cohort.unmatched * cancellation.beforeMatch(cohort, (step - cohort.step) * stepMinutes);
            cohort.unmatched -= leaving;
            cohort.canceledBeforeMatch += leaving;
            flows.canceledBeforeMatch += leaving;
            flows.riskBeforeMatch += leaving / cohort.orders;
            unmatchedRiders += cohort.unmatched;
        }
    }

    private void boardOrCancel(int step, Cancellation cancellation, Flows flows) {
        matchedRiders = 0;
        int kept = 0;
        for (int i = 0; i < matched.size(); i++) {
            Group group = matched.get(i);
            double driven = (step - group.matchedAt) * stepMinutes;
            if (group.pickupTime <= driven + stepMinutes) {
                flows.boarded += group.riders;
                flows.quotedFares += group.riders * group.cohort.fare;
                flows.pickupMinutes += group.riders * group.pickupTime;
                continue;
            }
            double leaving = group.riders * cancellation.afterMatch(group.cohort, group.pickupTime - driven);
            group.riders -= leaving;
            group.cohort.canceledAfterMatch += leaving;
            flows.canceledAfterMatch += leaving;
            flows.riskAfterMatch += leaving / group.cohort.orders;
            flows.wastedMinutes += leaving * (driven + stepMinutes);
            matchedRiders += group.riders;
            matched.set(kept++, group);
        }
        matched.subList(kept, matched.size()).clear();
    }
}
