package dev.flagfall.api.study;

import dev.flagfall.api.report.AssignmentDetails;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.ModelKind;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.config.study.StudyText;
import dev.flagfall.optimizer.study.Conclusion;
import dev.flagfall.optimizer.study.Evaluation;
import dev.flagfall.optimizer.study.GradientRun;
import dev.flagfall.optimizer.study.Logbook;
import dev.flagfall.optimizer.study.RollingRun;
import dev.flagfall.optimizer.study.StudyRun;
import dev.flagfall.simulation.assignment.AssignmentModel;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A checked study, with its scenario's files read. */
public record StudySetup(Study study, Setup setup) {

    public StudySetup {
        if (study.search().method() == Study.Method.GRADIENT) {
            GradientRun.check(study, setup.model());
        }
    }

    public static StudySetup of(StudySettings settings) {
        return of(settings, Setup.of(settings.scenario()));
    }

    /** For a scenario that is already set up. */
    public static StudySetup of(StudySettings settings, Setup setup) {
        List<String> zones = setup.isMarket() ? ZoneMap.names(setup.scenario(), setup.place()) : List.of();
        return new StudySetup(
                settings.bind(
                        setup::scenario,
                        zones,
                        units(setup.scenario(), zones),
                        new ScenarioSubject(setup, "variables")::scenario),
                setup);
    }

    static Map<String, String> units(Scenario scenario, List<String> zones) {
        return ModelKind.of(scenario).units(scenario, zones);
    }

    public ScenarioSubject subject() {
        return new ScenarioSubject(setup, study.name());
    }

    public int budget() {
        return study.budget();
    }

    /** What a new logbook of it begins with. */
    public Logbook.Header header() {
        Map<String, String> digests = new TreeMap<>();
        InputFiles.of(setup.scenario()).forEach((key, file) -> digests.put(key, InputFiles.digest(file)));
        return new Logbook.Header(study.name(), setup.name(), text(), digests);
    }

    public String text() {
        return StudyText.whole(study, setup.scenario());
    }

    /** The recommended policy as a scenario, with the seed that repeats its reported figures. */
    public Optional<String> recommendation(Logbook logbook) {
        return logbook.conclusion(budget()).map(Conclusion::recommended).map(best -> {
            Scenario scenario = subject()
                    .scenario(
                            study.horizon() == null
                                    ? best.policy(study)
                                    : RollingRun.schedule(study, study.horizon(), logbook.decisions()));
            return ScenarioText.yaml(
                    scenario.with("run.seed", StudyRun.freshSeed(scenario.run().seed()))
                            .with("description", "The policy that " + study.name() + " recommends"),
                    true);
        });
    }

    /** Puts the maps of recommended subsidies into the logbook, unless they are there. */
    void addDetails(Logbook logbook) {
        Evaluation best =
                logbook.conclusion(budget()).map(Conclusion::recommended).orElse(null);
        if (best != null
                && best.step() != null
                && logbook.details(budget()).isEmpty()
                && setup.model() instanceof AssignmentModel today) {
            AssignmentModel recommended =
                    (AssignmentModel) subject().under(best.policy(study)).model();
            logbook.add(new Logbook.Details(budget(), Json.of(AssignmentDetails.ofStudy(today, recommended), null)));
        }
    }

    StudyResult result(Logbook logbook) {
        return new Findings(study, setup.scenario(), logbook, budget()).result(true);
    }
}
