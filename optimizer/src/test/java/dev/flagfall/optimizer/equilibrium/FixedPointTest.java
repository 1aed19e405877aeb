package dev.flagfall.optimizer.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.optimizer.Formula;
import dev.flagfall.optimizer.replication.Draws;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedPointTest {
    private final List<Integer> batchSizes = new ArrayList<>();

    private FixedPoint find(DoubleUnaryOperator response, int replications) {
        return FixedPoint.find(new Formula(0.9, null), replications, 20, (model, size, round) -> {
            batchSizes.add(size);
            Estimate answer =
                    new Estimate(response.applyAsDouble(model.unknowns().get(0).value()), 0.0, "share");
            return new Summary(Map.of(), new Draws(Map.of()), List.of(), List.of(), Map.of("x", answer));
        });
    }

    /** Beyond a slope of 4 here, plain iteration swings for ever. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 3, 10, 60})
    void findsWhereAFallingLogitMeetsTheDiagonal(double slope) {
        FixedPoint found = find(x -> 1 / (1 + Math.exp(slope * (x - 0.3)) * 0.7 / 0.3), 100);

        assertThat(found.unsettled()).isEmpty();
        assertThat(found.model().unknowns().get(0).value()).isCloseTo(0.3, within(0.001));
    }

    @Test
    void reportsTheGapWhereThereIsNoFixedPoint() {
        FixedPoint found = find(x -> x < 0.5 ? 1 : 0, 100);

        assertThat(found.rounds()).isEqualTo(20);
        assertThat(found.unsettled()).extracting(FixedPoint.Gap::key).containsExactly("x");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 100})
    void theResultComesFromAsManyReplicationsAsWereAskedFor(int replications) {
        find(x -> 0.5, replications);

        assertThat(batchSizes).endsWith(replications).first().matches(pilot -> pilot >= 4 && pilot <= 16);
    }
}
