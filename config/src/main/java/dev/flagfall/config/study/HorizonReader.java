package dev.flagfall.config.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the entries under {@code horizon} their meaning.
 *
 * @param entries all of the study's
 * @param first the entry to blame for what is wrong with the section as a whole
 */
record HorizonReader(Map<String, Entry> entries, Entry first, Scenario today) {
    static final String SECTION = "horizon";
    static final List<String> KEYS = List.of("period", "lookAhead", "foresight", "replications");

    private static final int MAX_REPLICATIONS = 1000;

    /** None unless the study has that section. */
    static Optional<Entry> firstOf(Map<String, Entry> entries) {
        return entries.values().stream()
                .filter(entry -> StudySettings.section(entry.key()).equals(SECTION) && !entry.isNull())
                .findFirst();
    }

    Horizon read(
            List<Variable> variables, int objectives, List<Study.Constraint> constraints, Study.SearchPlan search) {
        if (today.model() != Scenario.Model.MARKET) {
            throw refusal("only the market model can roll; vary a price's schedule instead");
        } else if (objectives > 1) {
            throw refusal("takes one objective, and this study has " + objectives + "; make them one weighted sum");
        } else if (constraints.stream().anyMatch(constraint -> constraint.bound() == null)) {
            throw refusal("holds each look-ahead to the constraints, so give numbers as their bounds, and not today");
        }
        variables.forEach(this::checkLever);
        Duration period = span("period", Duration.ofHours(1), today.run().step(), "run.step");
        Duration lookAhead = span("lookAhead", period, period, "horizon.period");
        long count = -Math.floorDiv(-today.run().duration().toMillis(), period.toMillis());
        long values = count * variables.size()
                + today.changes().stream()
                        .mapToInt(change -> change.values().size())
                        .sum();
        if (values > Change.MAX_VALUES) {
            throw refusal(count + " periods would change " + values + " values, and a run can change at most "
                    + Change.MAX_VALUES + "; lengthen horizon.period");
        } else if (count * search.evaluations() > Study.SearchPlan.MOST_LISTED) {
            throw refusal(count + " periods of " + search.evaluations() + " evaluations are more than "
                    + Study.SearchPlan.MOST_LISTED + " in all; lengthen horizon.period, or lower search.evaluations");
        }
        boolean foresight = given("foresight").map(KeyType::flag).orElse(false);
        int replications = given("replications")
                .map(entry -> StudyReader.count(entry, MAX_REPLICATIONS))
                .orElse(1);
        if (foresight && replications > 1) {
            throw given("replications").orElseThrow().refusal("must be 1 with foresight, which has one future");
        }
        return new Horizon(period, lookAhead, foresight, replications, periods(period, lookAhead));
    }

    private InputException refusal(String message) {
        return first.withKey(SECTION).refusal(message);
    }

    private Optional<Entry> given(String key) {
        return Optional.ofNullable(entries.get(SECTION + "." + key.toLowerCase(Locale.ROOT)))
                .filter(entry -> !entry.isNull());
    }

    private void checkLever(Variable variable) {
        if (variable.isSchedule()) {
            throw refusal("chooses a value for each period itself, so " + variable.key() + " cannot be a schedule");
        }
        try {
            Change.parse(today, Duration.ZERO, Map.of(variable.key(), variable.value(0)));
        } catch (InputException e) {
            throw refusal(
                    "cannot vary " + variable.key() + ": " + e.problems().get(0).message());
        }
    }

    private Duration span(String key, Duration usual, Duration least, String leastKey) {
        Entry entry = given(key).orElse(null);
        if (entry == null) {
            return usual;
        }
        Duration span = Duration.ofMillis(KeyType.ofScenario("run.duration", entry)
                .amount(entry)
                .movePointRight(3)
                .longValue());
        if (span.compareTo(least) < 0) {
            throw entry.expected("at least " + leastKey + ", which is " + ScenarioText.duration(least), List.of());
        }
        return span;
    }

    private List<Horizon.Period> periods(Duration period, Duration lookAhead) {
        Run run = today.run();
        Duration end = run.warmUp().plus(run.duration());
        List<Horizon.Period> periods = new ArrayList<>();
        for (Duration from = run.warmUp(); onStep(from, end).compareTo(end) < 0; from = from.plus(period)) {
            periods.add(new Horizon.Period(
                    onStep(from, end), onStep(from.plus(period), end), onStep(from.plus(lookAhead), end)));
        }
        if (periods.isEmpty()) {
            throw refusal("needs a step within the measured window; lengthen scenario.run.duration");
        }
        return List.copyOf(periods);
    }

    /** Levers move only on steps. */
    private Duration onStep(Duration time, Duration end) {
        long step = today.run().step().toMillis();
        return Collections.min(List.of(end, Duration.ofMillis(-Math.floorDiv(-time.toMillis(), step) * step)));
    }
}
