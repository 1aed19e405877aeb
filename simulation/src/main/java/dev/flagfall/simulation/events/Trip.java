package dev.flagfall.simulation.events;

/**
 * What a passenger asks for.
 *
 * @param id rises with request time, and is the same under every policy
 * @param rideMillis the time that the ride is expected to take, from which its fare is quoted
 */
public record Trip(long id, long requestTime, int origin, int destination, double metres, long rideMillis) {}
