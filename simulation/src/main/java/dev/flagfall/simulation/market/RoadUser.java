package dev.flagfall.simulation.market;

/** What can stand in a queue at a zone's boundary. */
sealed interface RoadUser permits Mover, Leg {}
