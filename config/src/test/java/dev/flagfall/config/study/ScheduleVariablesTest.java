package dev.flagfall.config.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleVariablesTest {
    private static final String FARE = "fleets.rideHail.fare.perKm";
    private static final String WAGE = "fleets.rideHail.wage.perKm";
    private static final Map<String, String> UNITS = Map.of("platformProfit", "AUD", "served", "count");

    /** A tilde stands for the platform's fleet. */
    private static List<String> assignments(String text) {
        return Stream.of(text.replace("~", "fleets.rideHail.").split(" ", -1))
                .filter(each -> !each.isEmpty())
                .toList();
    }

    private static Study study(String name, String set) {
        return StudySettings.load(name, Reach.ANYWHERE)
                .with("--set", assignments(set))
                .bind(UNITS, policy -> {});
    }

    private static Map<String, String> start(Study study) {
        return Variable.policy(study.variables(), study.search().start());
    }

    @Test
    void anyLevelsGiveAPolicyWithinItsBoundsStepsAndTies() {
        double[] caps = {4, 10, 10, 10, 10, 10, 5, 10, 10, 10, 10, 10};
        Study study = study(
                "pricing-fixed-commission",
                "variables.~fare.perKm.from=3 variables.~fare.perKm.to=[4,10,10,10,10,10,5,10,10,10,10,10]");
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            List<Integer> levels = new ArrayList<>();
            study.variables()
                    .forEach(each -> random.ints(each.width(), 0, each.levels()).forEach(levels::add));
            Policy policy = new Policy(study.variables(), levels);
            Map<String, Price> prices = policy.prices().orElseThrow();
            Price fare = Objects.requireNonNull(prices.get(FARE));
            Price wage = Objects.requireNonNull(prices.get(WAGE));
            for (int period = 0; period < 12; period++) {
                assertThat(fare.in(period))
                        .isBetween(3.0, caps[period])
                        .isCloseTo(fare.in(period + 1), within(1 + 1e-9));
                assertThat(wage.in(period) / fare.in(period)).isCloseTo(levels.get(12) / 1000.0, within(1e-12));
            }
            List<String> texts =
                    policy.texts().entrySet().stream().map(Object::toString).toList();
            Scenario read = Settings.load("pricing-peak").with("policy", texts).bind();
            assertThat(Objects.requireNonNull(read.fleets().get("rideHail"))
                            .wage()
                            .perKm())
                    .isEqualTo(wage);
        }
    }

    @Test
    void aStartIsBroughtWithinTheLimitsAndTakesTodayForWhatItLacks() {
        Study study = study("pricing-dynamic", "scenario.pricing.period=30m search.start.~fare.perKm=[4,9,12,1]");
        assertThat(start(study)).containsEntry(FARE, "[4, 5, 6, 5]").containsEntry(WAGE, "[2.5, 2.5, 2.5, 2.5]");
        assertThat(start(study("pricing-static", "search.start.~fare.perKm=[4,5]")))
                .containsEntry(FARE, "4.5");
        assertThat(start(study("pricing-fixed-commission", "scenario.pricing.period=1h search.start=pricing-offpeak")))
                .containsEntry(FARE, "[3.5, 3.5]")
                .containsEntry(WAGE, "[1.9985, 1.9985]");
    }

    @Test
    void aStudyReadsBackFromItsText() {
        Study study = study(
                "pricing-fixed-commission",
                "search.start=today variables.~wage.perKm.schedule=true variables.~cancelPenalty.from=[0,0,0,0,0,7.005,0,0,0,0,0,0]");
        Scenario scenario = Settings.load("pricing-peak").bind();
        String text = StudyText.whole(study, scenario);
        Study again = StudySettings.parse("again", text, Reach.ANYWHERE).bind(UNITS, policy -> {});
        assertThat(StudyText.whole(again, scenario)).isEqualTo(text);
        assertThat(again.search()).isEqualTo(study.search());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variables.~fare.perKm.from=-1|expected a value from 0",
                "variables.~fare.perKm.from=11|not below the start",
                "variables.~fare.perKm.to=[5,6]|a list of 12, one for each pricing.period; found 2",
                "variables.~fare.perKm.maxChange=-1|no schedule is feasible",
                "variables.~fare.perKm.maxChange=0.001|less than the step",
                "scenario.pricing.period=1h variables.~fare.perKm.from=[0,6] variables.~fare.perKm.to=[9,5]|no value of period 2",
                "scenario.pricing.period=1h variables.~fare.perKm.from=[0,6] variables.~fare.perKm.to=[4,9]|period 2 must be at least 6",
                "constraints.served.atLeast=5 constraints.served.atMost=4|nothing is feasible",
                "variables.~size.from=1 variables.~size.to=5 variables.~size.schedule=true|takes no schedule",
                "variables.~size.from=1 variables.~size.to=5 variables.~size.tiedTo=~fare.perKm|takes no schedule",
                "variables.~wage.perKm.tiedTo=~wage.perKm|is not tied itself",
                "variables.~wage.perKm.tiedTo=~size|the key of another variable",
                "variables.~wage.perKm.tiedTo=~fare.perKm variables.~wage.perKm.maxChange=null variables.~wage.perKm.step=1 variables.~wage.perKm.to=1e9|out of its bounds",
                "search.start.~fare.perKm=[1,2]|has 2 periods",
                "search.start.~size=3|not a variable",
                "search.start=hangzhou|has no value for fleets.rideHail.wage.perKm",
                "search.method=sobol|from 1 to 10000",
                "scenario.pricing.period=1s|lengthen scenario.pricing.period"
            })
    void aMistakeIsNamed(String set, String message) {
        assertThatThrownBy(() -> study("pricing-dynamic", set))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~fare.perKm=[4,5]|a list of 12: one for each pricing.period (10m) of run.duration (2h); found a list of 2",
                "~cancelPenalty=[1,-2]|expected a value from 0",
                "~wage.perKm=1,2,3|write a list in brackets",
                "~wage.perKm=null|wage.base needs wage.perKm"
            })
    void aBadPriceIsNamed(String set, String message) {
        assertThatThrownBy(() -> Settings.load("pricing-peak")
                        .with("--set", assignments(set))
                        .bind())
                .hasMessageContaining(message);
    }
}
