package dev.flagfall.config.city;

/** Which coordinate of a position comes first, or is called x. */
public enum Axes {
    LON_LAT,
    LAT_LON
}
