package dev.flagfall.simulation.assignment;

/**
 * Vehicles from one node to another.
 *
 * @param empty how many of them are the fleet's, with no rider
 */
record Trips(int origin, int destination, double count, double empty) {}
