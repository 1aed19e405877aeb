package dev.flagfall.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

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
                .isEqualTo(new Demand(500, null, null, Demand.Times.RECORDS, null, 1, false, 300, true, 0.5));
        Fleet.Fuel fuel = new Fleet.Fuel(0.05, 1.2, 0);
        Fleet.Idle idle = new Fleet.Idle(0.3, 0.6, 0.1, Duration.ofMinutes(10));
        assertThat(hangzhou.fleets())
                .containsExactly(
                        entry(
                                "rideHail",
                                new Fleet(
                                        1400,
                                        null,
                                        new Fare(0, 2.5, 0),
                                        0.9,
                                        2,
                                        new Fleet.Cost(0.5, 20),
                                        fuel,
                                        false,
                                        1,
                                        false,
                                        "randomWalk",
                                        idle)),
                        entry(
                                "taxi",
                                new Fleet(
                                        814,
                                        null,
                                        new Fare(0, 3, 0),
                                        0.95,
                                        2,
                                        new Fleet.Cost(0.5, 30),
                                        fuel,
                                        true,
                                        0.5,
                                        true,
                                        "randomWalk",
                                        idle)));
        assertThat(hangzhou.transit()).isEqualTo(new Transit(Duration.ofMinutes(10), 7.25, new Transit.Ticket(0, 1)));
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
