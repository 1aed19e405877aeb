package dev.flagfall.simulation.modes;

import java.util.List;

/** The travelers of one pair, who use only its cheapest modes. */
final class Choice {
    private static final int HALVINGS = 200;

    private final double travelers;
    private final double otherCost;
    private final List<Offer> offers;
    private double others;

    /** @param otherCost the lesser of solo driving and transit, which take any number at that cost */
    Choice(double travelers, double otherCost, List<Offer> offers) {
        this.travelers = travelers;
        this.otherCost = otherCost;
        this.offers = offers;
    }

    List<Offer> offers() {
        return offers;
    }

    /** Those who do not hail. */
    double others() {
        return others;
    }

    /** Finds the cost at which the platforms fill up to the demand, unless the other mode is cheaper than that. */
    void choose() {
        double high = otherCost;
        double atHigh = ridersAt(high);
        others = Math.max(0, travelers - atHigh);
        if (atHigh <= travelers) {
            offers.forEach(offer -> offer.settle(otherCost, offer.ridersAt(otherCost)));
            return;
        }
        double low = offers.stream().mapToDouble(Offer::leastCost).min().orElseThrow();
        double atLow = 0;
        for (int i = 0; i < HALVINGS && high - low > otherCost * 1e-14; i++) {
            double middle = (low + high) / 2;
            double riders = ridersAt(middle);
            if (riders < travelers) {
                low = middle;
                atLow = riders;
            } else {
                high = middle;
                atHigh = riders;
            }
        }
        // Riders may rise steeply even between two costs so close, and they must add up to the demand.
        double part = (travelers - atLow) / (atHigh - atLow);
        for (Offer offer : offers) {
            offer.settle(high, (1 - part) * offer.ridersAt(low) + part * offer.ridersAt(high));
        }
    }

    /** By what share of its cost the dearest mode in use exceeds the cheapest of all. */
    double gap() {
        double least = otherCost;
        double dearest = others > 0 ? otherCost : 0;
        for (Offer offer : offers) {
            least = Math.min(least, offer.cost());
            dearest = offer.riders() > 0 ? Math.max(dearest, offer.cost()) : dearest;
        }
        return dearest <= least ? 0 : (dearest - least) / dearest;
    }

    private double ridersAt(double cost) {
        double riders = 0;
        for (Offer offer : offers) {
            riders += offer.ridersAt(cost);
        }
        return riders;
    }
}
