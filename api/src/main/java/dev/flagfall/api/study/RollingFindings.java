package dev.flagfall.api.study;

import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.Rolling;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.study.Horizon;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.study.Decision;
import dev.flagfall.optimizer.study.Evaluation;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a study on a rolling horizon adds to its {@link Findings}. */
record RollingFindings(
        Horizon horizon, Scenario scenario, List<Decision> decisions, Function<Evaluation, PolicyPoint> points) {

    /** They stand for its front, since evaluations of different periods cannot be compared. */
    List<Evaluation> chosen() {
        return decisions.stream().map(Decision::chosen).filter(Objects::nonNull).toList();
    }

    Rolling periods(int evaluated) {
        List<Rolling.Period> periods = new ArrayList<>();
        int first = 0;
        for (Horizon.Period period : horizon.periods()) {
            Decision decision = periods.size() < decisions.size() ? decisions.get(periods.size()) : null;
            int end = decision == null ? Math.max(first, evaluated) : decision.end();
            periods.add(new Rolling.Period(
                    period.from().toMillis() / 1000.0,
                    period.to().toMillis() / 1000.0,
                    clock(period),
                    first + 1,
                    end - first,
                    decision == null || decision.chosen() == null ? null : points.apply(decision.chosen())));
            first = end;
        }
        return new Rolling(
                ScenarioText.duration(horizon.period()),
                ScenarioText.duration(horizon.lookAhead()),
                horizon.foresight(),
                horizon.replications(),
                periods);
    }

    private String clock(Horizon.Period period) {
        return LocalTime.MIDNIGHT
                .plus(scenario.run().startTime())
                .plus(period.from())
                .toString();
    }

    /** The whole schedule as one policy, whose keys are those under {@code changes}. */
    PolicyPoint schedule(Outcome outcome) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Decision decision : decisions) {
            if (decision.chosen() != null) {
                values.putAll(horizon.periods()
                        .get(decision.period())
                        .changes(points.apply(decision.chosen()).variables()));
            }
        }
        return PolicyPoint.of(values).with(outcome).judged(null, true, null);
    }

    List<String> warnings() {
        return decisions.stream()
                .filter(decision -> decision.chosen() == null)
                .map(decision -> "Nothing was feasible from "
                        + clock(horizon.periods().get(decision.period())) + ", so the settings before it were kept.")
                .toList();
    }
}
