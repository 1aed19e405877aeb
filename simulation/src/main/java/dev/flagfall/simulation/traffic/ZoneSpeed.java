package dev.flagfall.simulation.traffic;

import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.Strategies;
import java.util.Map;
import java.util.function.Function;

/** Sets the speed that all vehicles in a zone share until it next moves them. It keeps no state. */
public interface ZoneSpeed {
    /** By the value of {@code traffic.speed}. */
    Map<String, Function<Traffic, ZoneSpeed>> STRATEGIES =
            Strategies.named(Map.of("constant", traffic -> (zone, vehicles) -> traffic.speedFactor()));

    /** A positive multiple of each link's free-flow speed. */
    double factor(int zone, int vehicles);
}
