package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The roads. */
public record City(
        @Key(doc = "A road network file, which replaces the grid. Also `--network`.") @Nullable
        Path network,

        Grid grid) {

    public record Grid(
            @Key(doc = "Nodes on each side of the square grid.", or = "17", min = "2", max = "500")
            int size,

            @Key(doc = "Length of a block.", or = "500m", min = "1m", max = "100km", unit = DISTANCE)
            double block,

            @Key(doc = "Free-flow speed.", or = "30km/h", min = "1km/h", max = "300km/h", unit = SPEED)
            double speed) {}
}
