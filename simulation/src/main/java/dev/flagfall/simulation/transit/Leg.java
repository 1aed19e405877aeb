package dev.flagfall.simulation.transit;

/** A ride or a walk that ends at a stop. */
record Leg(int stop, Journey way) {}
