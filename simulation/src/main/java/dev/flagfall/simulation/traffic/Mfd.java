package dev.flagfall.simulation.traffic;

import dev.flagfall.config.scenario.Traffic;

/**
 * A macroscopic fundamental diagram. At density k, speed is the logistic v(k) = v(0) (1 + c) / (1 + c e^(u k/k*)), down
 * to a floor. With c = e^-u / (u - 1), the flow k v(k) peaks at exactly the critical density k*.
 */
final class Mfd implements ZoneSpeed {
    /** The shape. It puts the speed at the critical density at 43% of the empty zone's. */
    private static final double U = 1.25;

    private static final double C = StrictMath.exp(-U) / (U - 1);

    private final double linkSpeed;
    private final double free;
    private final double floor;
    private final double critical;
    private final boolean queues;

    /** Where speed reaches the floor, or the critical density if that is more. */
    private final double jam;

    Mfd(Traffic traffic, double linkSpeed) {
        Double stated = traffic.mfd().freeFlowSpeed();
        this.linkSpeed = linkSpeed;
        free = stated == null ? traffic.speedFactor() : stated / linkSpeed;
        floor = Math.min(free, traffic.mfd().floorSpeed() / linkSpeed);
        critical = traffic.mfd().criticalDensity();
        queues = traffic.mfd().queues();
        jam = critical * Math.max(1, StrictMath.log((free / floor * (1 + C) - 1) / C) / U);
    }

    @Override
    public double factor(double density) {
        return Math.max(floor, free * (1 + C) / (1 + C * StrictMath.exp(U * density / critical)));
    }

    /** The peak flow up to the critical density, and the zone's own flow past it, until that stops falling. */
    @Override
    public double supply(double density) {
        double limiting = Math.max(critical, Math.min(jam, density));
        return queues ? limiting / 1000 * factor(limiting) * linkSpeed : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isGridlocked(double density) {
        return density >= jam;
    }
}
