package dev.flagfall.simulation.assignment;

/** Each class's relative gap after a round of the solver. That of a class without trips is 0. */
public record Round(double drivers, double fleet) {
    public double gap() {
        return Math.max(drivers, fleet);
    }
}
