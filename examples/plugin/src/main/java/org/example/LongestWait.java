package org.example;

import dev.flagfall.plugin.MatchingStrategy;
import dev.flagfall.plugin.Offer;
import java.util.Comparator;
import java.util.List;

/** Whoever has waited longest gets the quickest vehicle. */
public final class LongestWait implements MatchingStrategy {
    @Override
    public String name() {
        return "longestWait";
    }

    @Override
    public List<Offer> choose(List<Offer> offers) {
        Comparator<Offer> byWait = Comparator.comparingDouble(Offer::waitedSeconds);
        return offers.stream()
                .sorted(byWait.reversed().thenComparingDouble(Offer::pickupSeconds))
                .toList();
    }
}
