package dev.flagfall.simulation.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.scenario.Fare;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmptyCarsTest {
    private static final Rate BY_DISTANCE = new Rate(0, 1, 0);

    /** Nodes 1, 2, 4, 13 and 19, in miles that each take one unit of time. */
    private static final double[][] SIOUX_FALLS = {
        {0, 6, 8, 11, 22}, {6, 0, 11, 17, 16}, {8, 11, 0, 11, 17}, {11, 17, 11, 0, 15}, {22, 16, 17, 15, 0}
    };

    private static Travel travel(double[][] seconds, double[][] metres, int... ends) {
        List<Travel.Pair> pairs = IntStream.range(0, ends.length / 2)
                .mapToObj(k -> new Travel.Pair(ends[2 * k], ends[2 * k + 1], 1))
                .toList();
        return new Travel(Collections.nCopies(seconds.length, new Travel.Zone("", 0)), seconds, metres, pairs);
    }

    private static EmptyCars.Plan dispatch(Travel travel, double cars, double... riders) {
        return EmptyCars.dispatch(travel, new Platform(cars, new Fare(0, 0, 0), 0, 1, BY_DISTANCE), riders);
    }

    private static double emptyMiles(double... riders) {
        return dispatch(travel(SIOUX_FALLS, SIOUX_FALLS, 0, 3, 0, 4, 1, 3, 1, 4, 2, 3, 2, 4), 1e6, riders)
                .metres();
    }

    @Test
    void thePapersFlowsNeedTheirKnownEmptyMiles() {
        assertThat(emptyMiles(500, 300, 300, 100, 600, 200)).as("everyone").isEqualTo(25_200);
        assertThat(emptyMiles(0, 154, 154, 0, 0, 0)).as("Table 4").isEqualTo(4158);
        assertThat(emptyMiles(85, 148, 138, 54, 85, 96) + emptyMiles(119, 152, 162, 46, 119, 104))
                .as("Table 5")
                .isEqualTo(17_588);
        assertThat(emptyMiles(0, 300, 300, 0, 0, 0) + emptyMiles(500, 0, 0, 100, 600, 200))
                .as("Table 6")
                .isEqualTo(25_200);
    }

    /** Going back the same way takes 2 × 10 and covers 2 × 9. Crossing over takes 2 × 30 and covers 2 × 5. */
    @Test
    void aShortFleetTakesAsManyOfTheCheapSlowWaysAsItHasTheHoursFor() {
        double[][] seconds = {{0, 99, 10, 30}, {99, 0, 30, 10}, {10, 30, 0, 99}, {30, 10, 99, 0}};
        double[][] metres = {{0, 99, 9, 5}, {99, 0, 5, 9}, {9, 5, 0, 99}, {5, 9, 99, 0}};
        Travel travel = travel(seconds, metres, 0, 2, 1, 3);

        assertThat(dispatch(travel, 80, 1, 1).metres()).isEqualTo(10);
        assertThat(dispatch(travel, 40, 1, 1).metres()).isEqualTo(18);
        assertThat(dispatch(travel, 50, 1, 1).metres()).isCloseTo(16, within(1e-12));
        assertThat(dispatch(travel, 50, 1, 1).cars()).isCloseTo(30, within(1e-12));
    }

    @Test
    void aCarThatIsAlreadyThereWinsATie() {
        double[][] inARow = {{0, 1, 2}, {1, 0, 1}, {2, 1, 0}};
        Travel travel = travel(inARow, inARow, 0, 1, 1, 2);

        assertThat(dispatch(travel, 99, 1, 1).pickups(travel)).containsExactly(2, 0, 0);
    }
}
