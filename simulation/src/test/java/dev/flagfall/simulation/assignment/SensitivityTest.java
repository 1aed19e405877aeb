package dev.flagfall.simulation.assignment;

import static dev.flagfall.simulation.assignment.Roads.kpi;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityTest {
    private static final double GAMMA = 0.3;
    private static final double NUDGE = 1e-5;

    @Test
    void subsidizingTheSlowLinkSavesTenMinutesIn121() {
        DoubleList gradient = Roads.toy()
                .model("fleet.share=1")
                .respond(DoubleList.of(0, 0), Map.of("totalTravelTime", 1.0))
                .gradient();

        assertThat(gradient.toDoubleArray()).containsExactly(new double[] {10.0 / 121, -10.0 / 121}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "serviceConstrained, 1, 0.5",
        "serviceConstrained, 4, 0.7",
        "serviceConstrained, 2.5, 1",
        "fleetOptimum, 2, 0.6"
    })
    void theGradientAgreesWithFiniteDifferencesOnRandomNetworks(String behavior, double power, double share) {
        int responsive = 0;
        for (int seed = 0; seed < 4; seed++) {
            AssignmentModel model = Roads.random(seed, power)
                    .model(
                            "fleet.share=" + share,
                            "fleet.behavior=" + behavior,
                            "fleet.idleTrips=0.1",
                            "tollWeight=0.2",
                            "relativeGap=1e-14");
            RandomStream random = new RandomStream(seed);
            double[] at = model.knobs().stream()
                    .mapToDouble(knob -> 0.01 + 0.1 * random.uniform() * knob.most())
                    .toArray();
            DoubleList gradient = model.respond(DoubleList.of(at), Map.of("totalTravelTime", 1.0, "subsidy", GAMMA))
                    .gradient();

            for (int link = 0; link < at.length; link++) {
                double slope = (loss(model, at, link, NUDGE) - loss(model, at, link, -NUDGE)) / (2 * NUDGE);
                assertThat(gradient.getDouble(link))
                        .as("seed %d, link %d", seed, link)
                        .isCloseTo(slope, within(1e-5));
                responsive += slope < -0.01 ? 1 : 0;
            }
        }
        assertThat(responsive).as("links where a subsidy would pay").isPositive();
    }

    private static double loss(AssignmentModel model, double[] at, int link, double by) {
        double[] nudged = at.clone();
        nudged[link] += by;
        List<Kpi> kpis = model.respond(DoubleList.of(nudged), Map.of()).kpis();
        return kpi(kpis, "totalTravelTime") + GAMMA * kpi(kpis, "subsidy");
    }

    @Test
    void subsidiesThatCancelAllFreeFlowTimeStillGiveAnEquilibrium() {
        AssignmentModel model = new Roads(2)
                .link(0, 1, 2, 0, 1)
                .link(1, 0, 2, 0, 1)
                .trips(0, 1, 1)
                .model("fleet.share=1", "subsidies.link1=8", "subsidies.link2=8");

        assertThat(kpi(model, "subsidy")).isEqualTo(8);
        assertThat(kpi(model, "relativeGap")).isZero();
    }

    @Test
    void aSubsidyNeedsALinkALimitAndAFleetThatHeedsIt() {
        assertThatThrownBy(() -> Roads.toy().model("subsidies.link3=1")).hasMessageContaining("from link1 to link2");
        assertThatThrownBy(() -> Roads.toy().model("subsidies.link2=8.1")).hasMessageContaining("at most 8,");
        assertThatThrownBy(() -> Roads.toy().model("subsidies.link2=1", "fleet.behavior=systemMinded"))
                .hasMessageContaining("need serviceConstrained or fleetOptimum");
    }
}
