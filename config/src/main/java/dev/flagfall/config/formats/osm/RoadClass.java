package dev.flagfall.config.formats.osm;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of {@code highway} that a car may use, with what is assumed where a way's tags are silent. */
enum RoadClass {
    MOTORWAY(100, 2, 2000),
    MOTORWAY_LINK(60, 1, 1500),
    TRUNK(80, 2, 1800),
    TRUNK_LINK(50, 1, 1500),
    PRIMARY(50, 1, 1500),
    PRIMARY_LINK(40, 1, 1200),
    SECONDARY(50, 1, 1000),
    SECONDARY_LINK(40, 1, 1000),
    TERTIARY(40, 1, 800),
    TERTIARY_LINK(30, 1, 800),
    UNCLASSIFIED(30, 1, 600),
    RESIDENTIAL(30, 1, 600),
    ROAD(30, 1, 600),
    SERVICE(15, 1, 300),
    LIVING_STREET(10, 1, 300);

    private static final Map<String, RoadClass> BY_TAG =
            Stream.of(values()).collect(Collectors.toMap(road -> road.name().toLowerCase(Locale.ROOT), road -> road));

    final int kmh;

    /** In each direction. */
    final int lanes;

    /** Vehicles an hour. */
    final int laneCapacity;

    RoadClass(int kmh, int lanes, int laneCapacity) {
        this.kmh = kmh;
        this.lanes = lanes;
        this.laneCapacity = laneCapacity;
    }

    static Optional<RoadClass> of(String highway) {
        return Optional.ofNullable(BY_TAG.get(highway));
    }
}
