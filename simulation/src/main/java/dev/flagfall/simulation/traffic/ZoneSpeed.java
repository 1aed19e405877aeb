package dev.flagfall.simulation.traffic;

import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.Strategies;
import dev.flagfall.simulation.fork.Shared;
import java.util.Map;
import java.util.function.BiFunction;

/** How one zone's speed and intake follow its density, in vehicles to a kilometer of lane. It keeps no state. */
@Shared
public interface ZoneSpeed {

    /** By the value of {@code traffic.speed}. Each is built from the zone's keys, and its links' mean speed in m/s. */
    Map<String, BiFunction<Traffic, Double, ZoneSpeed>> STRATEGIES = Strategies.named(
            Map.of("constant", (traffic, linkSpeed) -> new ConstantSpeed(traffic.speedFactor()), "mfd", Mfd::new));

    /** A positive multiple of each link's free-flow speed. */
    double factor(double density);

    /** How many vehicles a second may enter the zone by one lane. */
    double supply(double density);

    boolean isGridlocked(double density);
}
