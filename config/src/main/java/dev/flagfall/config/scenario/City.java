package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import dev.flagfall.config.city.Axes;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.city.TimeUnit;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The roads. */
public record City(
        @Key(doc = "A road network, as a file or a folder, which replaces the grid. Also `--network`.", common = true)
        @Nullable
        Path network,

        @Key(doc = "How to read the network.", common = true)
        Format format,

        @Key(
                doc = "A generated square of two-way streets.",
                models = {Scenario.Model.MARKET, Scenario.Model.MODES})
        Grid grid,

        Center center,

        @Key(
                doc =
                        "The mean straight-line length of generated trips. Unset, distance plays no part in where they end.",
                min = "1m",
                max = "1000km",
                unit = DISTANCE)
        @Nullable
        Double tripLength) {

    /** How to read the network. What is unset comes from the files. */
    public record Format(
            @Key(doc = "The file of node positions, for a table of links or a TNTP network.") @Nullable
            Path nodes,

            @Key(doc = "The coordinate system, as a code such as `EPSG:2263` or a PROJ string.") @Nullable
            String crs,

            @Key(doc = "Which of a node's degrees comes first, or is called x.") @Nullable
            Axes axes,

            @Key(doc = "Whether each row of a table of links goes one way or both.") @Nullable
            Direction direction,

            @Key(doc = "The unit of the links' lengths.") @Nullable
            LengthUnit lengthUnit,

            @Key(doc = "The unit of the links' times.") @Nullable
            TimeUnit timeUnit,

            @Key(doc = "The unit of the links' speeds.") @Nullable
            SpeedUnit speedUnit) {

        public static final Format UNSET = new Format(null, null, null, null, null, null, null);
    }

    public enum Direction {
        ONE_WAY,
        TWO_WAY
    }

    public record Grid(
            @Key(doc = "Nodes on each side of the square grid.", or = "17", min = "2", max = "500")
            int size,

            @Key(doc = "Length of a block.", or = "500m", min = "1m", max = "100km", unit = DISTANCE)
            double block,

            @Key(doc = "Free-flow speed.", or = "30km/h", min = "1km/h", max = "300km/h", unit = SPEED)
            double speed,

            @Key(doc = "Lanes in each direction.", or = "1", min = "1", max = "20")
            int lanes) {

        public RoadNetwork roads() {
            return RoadNetwork.grid(size, block, speed, lanes);
        }
    }

    public record Center(
            @Key(
                    doc = "How many times as many generated trips begin at a node in the middle as at one far out.",
                    or = "1",
                    min = "0.001",
                    max = "1000")
            double origins,

            @Key(doc = "The same for where they end.", or = "1", min = "0.001", max = "1000")
            double destinations,

            @Key(
                    doc = "The width of that bell curve, as a share of the city's.",
                    or = "0.15",
                    min = "0.001",
                    max = "1",
                    unit = Key.Unit.SHARE)
            double spread) {}
}
