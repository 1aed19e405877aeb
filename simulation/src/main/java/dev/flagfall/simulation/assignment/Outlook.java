package dev.flagfall.simulation.assignment;

/**
 * How much of the delay that a vehicle causes its class counts as its own cost. A link with flow x, of which the fleet
 * has r, costs it {@code t + (everyone * x + fleet * r) * t'}.
 */
record Outlook(double everyone, double fleet) {
    static final Outlook SELFISH = new Outlook(0, 0);
    static final Outlook SOCIAL = new Outlook(1, 0);

    boolean isSelfish() {
        return everyone == 0 && fleet == 0;
    }
}
