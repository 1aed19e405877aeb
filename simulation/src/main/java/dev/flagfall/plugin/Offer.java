package dev.flagfall.plugin;

/** A vehicle that could take a request. Only flagfall implements it, so it may gain methods. */
public interface Offer {
    /** Tells requests apart within one list of offers. They count from 0. */
    int request();

    /** Likewise for vehicles. */
    int vehicle();

    /** The name of the vehicle's fleet. */
    String fleet();

    /** What the passenger would pay that fleet. */
    double fare();

    /** The time since the request was made. */
    double waitedSeconds();

    /** The drive to the passenger, along the shortest road. */
    double pickupMeters();

    /** The time for that drive, at current speeds. */
    double pickupSeconds();
}
