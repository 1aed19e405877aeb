package dev.flagfall.plugin;

import java.util.List;

/**
 * Pairs open requests with vacant vehicles. It is found by {@link java.util.ServiceLoader}, and picked by {@code
 * dispatch.matching}. One instance serves many replications at once, so it must keep no state, and must give the same
 * answer to the same offers.
 */
public interface MatchingStrategy {
    /** What scenarios call it, in any letter case. It replaces a built-in strategy of that name. */
    String name();

    /**
     * Chooses at each of the dispatcher's intervals.
     *
     * @param offers every vehicle within the radius of every request that accepts its fleet
     * @return some of those, the best first. One whose request or vehicle is already taken is passed over
     */
    List<Offer> choose(List<Offer> offers);
}
