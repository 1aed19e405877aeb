package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuiltInsTest {
    @Test
    void hangzhouHoldsThePublishedMarket() {
        Scenario hangzhou = Settings.load("hangzhou").bind();

        assertThat(hangzhou.run())
                .isEqualTo(new Run(
                        Duration.ofMinutes(30),
                        false,
                        Duration.ZERO,
                        Duration.ofMinutes(1),
                        Duration.ZERO,
                        Duration.ofMinutes(30),
                        Run.Accounting.PAPER,
                        Duration.ofHours(2),
                        100,
                        1));
        assertThat(hangzhou.city().grid()).isEqualTo(new City.Grid(17, 500, 25.0 / 3, 1));
        assertThat(hangzhou.demand())
                .extracting(Demand::perMinute, Demand::scale, Demand::modeChoice, Demand::hailShare)
                .containsExactly(500.0, 1.0, true, 0.5);
        assertThat(hangzhou.fleets()).containsOnlyKeys("rideHail", "taxi");
        assertThat(hangzhou.fleets().values())
                .extracting(
                        Fleet::size,
                        Fleet::fare,
                        Fleet::driverShare,
                        Fleet::cancelPenalty,
                        Fleet::cost,
                        Fleet::streetHail,
                        Fleet::appShare,
                        Fleet::workModeChoice)
                .containsExactly(
                        tuple(
                                1400,
                                new Fare(0, 2.5, 0),
                                0.9,
                                Price.of(2),
                                new Fleet.Cost(0.5, 20, 0, 0),
                                false,
                                1.0,
                                false),
                        tuple(
                                814,
                                new Fare(0, 3, 0),
                                0.95,
                                Price.of(2),
                                new Fleet.Cost(0.5, 30, 0, 0),
                                true,
                                0.5,
                                true));
        assertThat(hangzhou.transit())
                .extracting(Transit::waiting, Transit::speed, Transit::fare, Transit::hasNetwork)
                .containsExactly(Duration.ofMinutes(10), 7.25, new Transit.Ticket(0, 1, 0), false);
        assertThat(hangzhou.equilibrium())
                .isEqualTo(new Equilibrium(0.02, 0.01, Equilibrium.Logsum.SOFT_MAX, 2, 20, null, 0.5));
        assertThat(hangzhou.observed().kpis()).hasSize(5).containsEntry("driverProfit.rideHail", 17.2);
    }

    @Test
    void variantsChangeTheMarketAndSoDropThePublishedValues() {
        Scenario steady = Settings.load("hangzhou-steady").bind();
        Scenario patient = Settings.load("hangzhou-patient").bind();

        assertThat(steady.run().warmUp()).isEqualTo(Duration.ofHours(2));
        assertThat(steady.run().duration()).isEqualTo(Duration.ofMinutes(30));
        assertThat(patient.passengers().giveUp()).isFalse();
        assertThat(List.of(steady.observed(), patient.observed())).containsOnly(new Observed(null, Map.of()));
    }

    @Test
    void everyListedNameLoadsWithoutWarnings() {
        for (String name : BuiltIns.names()) {
            assertThat(Settings.load(name).name()).isEqualTo(name);
            assertThat(Settings.load(name).warnings()).isEmpty();
        }
    }
}
