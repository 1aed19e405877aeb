package dev.flagfall.api.study;

import dev.flagfall.api.report.RunResult;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.simulation.Model;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A scenario whose keys can be varied.
 *
 * @param source what messages call a policy
 * @param build makes the model of each variation
 */
public record ScenarioSubject(Setup setup, String source, Function<Setup, Model> build) implements Subject {

    public ScenarioSubject(Setup setup, String source) {
        this(setup, source, Setup::model);
    }

    /** Checks the policy without reading a city. */
    public Scenario scenario(Map<String, String> policy) {
        return setup.scenarioOf(settings(policy));
    }

    private Settings settings(Map<String, String> policy) {
        return setup.given().with(source, assignments(policy));
    }

    static List<String> assignments(Map<String, ? extends @Nullable Object> policy) {
        return policy.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
    }

    @Override
    public Experiment under(Map<String, String> policy) {
        Setup varied = setup.with(settings(policy));
        return varied.experiment(build.apply(varied));
    }

    @Override
    public List<String> warnings(Map<String, String> policy, FixedPoint found) {
        return new RunResult(setup.name(), scenario(policy), found, List.of()).warnings();
    }
}
