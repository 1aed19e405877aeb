package dev.flagfall.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.market.Market;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in market against the reference values of docs/validation.md, which an independent program gave. */
class HangzhouTest {
    private static final Replicator REPLICATOR =
            new Replicator(Runtime.getRuntime().availableProcessors(), Hosting.of(Hosting.Kind.INLINE));

    @AfterAll
    static void stop() {
        REPLICATOR.close();
    }

    private static Summary solve(String name, String... keys) {
        Scenario scenario = Settings.load(name).with("test", List.of(keys)).bind();
        FixedPoint found = FixedPoint.find(
                Market.of(scenario, Place.grid(scenario)),
                scenario.run().replications(),
                scenario.equilibrium().maxRounds(),
                (model, count, round) -> REPLICATOR.run(model, 1, count, () -> {}));
        assertThat(found.unsettled()).isEmpty();
        return found.summary();
    }

    private static double mean(Summary summary, String kpi) {
        return summary.kpis().get(kpi).mean();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            hangzhou,        1400 3.0 2.5 0.90,   29.0, 14.6, 17.2,  6630, 81.2,  0.8
            hangzhou,        835 3.83 3.06 0.86,  34.9, 29.7, 25.4,  7390, 84.3,
            hangzhou,        1207 2.01 1.58 0.84, 25.1,  3.6,  2.8,  5745, 84.0,
            hangzhou,        813 4.01 3.10 0.80,  35.6, 31.6, 22.9,  9962, 83.9,
            hangzhou,        1295 3.89 3.67 0.95, 35.0, 26.4, 37.2,  5103, 81.0,
            hangzhou,        820 4.5 4.5 0.75,    40.2, 42.1, 36.1, 16863, 84.6,
            hangzhou-steady, 1400 3.0 2.5 0.90,   34.6, 19.3, 16.1,  6140, 98.0, 17.6
            hangzhou-steady, 835 3.83 3.06 0.86,  39.2, 31.0, 21.9,  6540, 97.8, 34.9
            """)
    void matchesTheReference(
            String name,
            String policy,
            double cost,
            double taxi,
            double rideHail,
            double platform,
            double utilization,
            Double gaveUp) {
        String[] levers = policy.split(" ", -1);
        Summary ours = solve(
                name,
                "fleets.rideHail.size=" + levers[0],
                "fleets.taxi.fare.perKm=" + levers[1],
                "fleets.rideHail.fare.perKm=" + levers[2],
                "fleets.rideHail.driverShare=" + levers[3]);

        assertThat(mean(ours, "passengerCost")).isCloseTo(cost, withinPercentage(2));
        assertThat(mean(ours, "driverProfit.taxi")).isCloseTo(taxi, within(1.0));
        assertThat(mean(ours, "driverProfit.rideHail")).isCloseTo(rideHail, within(1.0));
        assertThat(mean(ours, "platformProfit")).isCloseTo(platform, withinPercentage(4));
        assertThat(100 * mean(ours, "utilization")).isCloseTo(utilization, within(1.5));
        if (gaveUp != null) {
            assertThat(100 * mean(ours, "outcomeShare.gaveUp")).isCloseTo(gaveUp, within(1.0));
        }
        assertThat(ours.drifts().isEmpty())
                .as("only the steady window is free of drift")
                .isEqualTo(name.endsWith("steady"));
    }

    @ParameterizedTest
    @CsvSource({"100, 0.09", "175, 0.98", "250, 0.42", "400, 0.20"})
    void pickupTimeHasItsHumpAsDemandGrows(int perMinute, double minutes) {
        Summary ours =
                solve("hangzhou", "demand.modeChoice=false", "demand.perMinute=" + perMinute, "run.replications=30");

        assertThat(mean(ours, "pickupTime")).isCloseTo(minutes, within(0.1));
    }

    @Test
    void withBothChoicesOffThereIsNothingToIterate() {
        long before = REPLICATOR.simulations();
        Summary ours = solve(
                "hangzhou",
                "demand.modeChoice=false",
                "demand.perMinute=200",
                "fleets.taxi.workModeChoice=false",
                "run.replications=2");

        assertThat(REPLICATOR.simulations() - before).isEqualTo(2);
        assertThat(mean(ours, "appVehicles.taxi")).isEqualTo(407);
    }
}
