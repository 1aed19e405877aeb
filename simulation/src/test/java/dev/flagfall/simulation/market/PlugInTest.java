package dev.flagfall.simulation.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.plugin.MatchingStrategy;
import dev.flagfall.plugin.Offer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class PlugInTest {
    /** Returns each offer twice, and leaves it to flagfall to pass over what is taken. */
    public static final class PatientTaxis implements MatchingStrategy {
        @Override
        public String name() {
            return "patientTaxis";
        }

        @Override
        public List<Offer> choose(List<Offer> offers) {
            return Stream.concat(offers.stream(), offers.stream())
                    .filter(offer ->
                            offer.fleet().equals("taxi") && offer.waitedSeconds() >= 120 && offer.pickupMeters() <= 500)
                    .toList();
        }
    }

    @Test
    void aStrategyOnTheClassPathIsPickedByNameAndDecidesTheMatches() {
        Town.Outcome run = Town.hangzhou()
                .set("dispatch.matching=PATIENTtaxis run.duration=10m demand.perMinute=40")
                .set("passengers.cancelBeforeMatch=false passengers.cancelAfterMatch=false")
                .run();

        assertThat(run.kpi("served.rideHail")).isZero();
        assertThat(run.kpi("served.taxi")).isGreaterThan(20);
        assertThat(run.kpi("answerTime")).isGreaterThanOrEqualTo(2);
        // 500 m at 30 km/h, and at most one step more.
        assertThat(run.kpi("pickupTime")).isLessThanOrEqualTo(1.25);
    }
}
