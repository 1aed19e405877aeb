package dev.flagfall.api.study;

import dev.flagfall.api.report.Comparison;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.config.study.StudyText;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.study.Logbook;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The study in a journal's header, read without its city's files. */
public record StoredStudy(Study study, Scenario scenario, Logbook.Header header) {
    private static final Pattern ZONE_KPI = Pattern.compile("\\bzone[A-Z]\\w+\\.([\\w-]+)");

    private static StudySettings settings(Logbook.Header header) {
        return StudySettings.parse(header.name(), header.text(), Reach.ANYWHERE);
    }

    public static StoredStudy of(Logbook.Header header) {
        StudySettings settings = settings(header);
        Scenario scenario = settings.scenario().bind();
        return new StoredStudy(
                settings.bind(
                        () -> scenario, List.of(), StudySetup.units(scenario, zonesIn(header.text())), policy -> {}),
                scenario,
                header);
    }

    /** Those whose KPIs it names. They were checked against the city when the study began. */
    private static List<String> zonesIn(String text) {
        return ZONE_KPI.matcher(text)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /** The one that was last asked for. */
    public int budget(Logbook logbook) {
        return logbook.start().map(Logbook.Start::budget).orElse(study.budget());
    }

    public StudySettings settings(Logbook logbook) {
        return study.horizon() != null
                ? settings(header)
                : settings(header).with("journal", List.of("search.evaluations=" + budget(logbook)));
    }

    public StudyResult result(Logbook logbook, boolean withEffects) {
        return new Findings(study, scenario, logbook, budget(logbook)).result(withEffects);
    }

    /** With the objectives as its only KPIs. */
    public List<PolicyPoint> front(Logbook logbook) {
        return new Findings(study, scenario, logbook, budget(logbook)).briefFront();
    }

    /** How another study differs, in anything but its budget, its names and where its files lie. */
    List<Comparison.Changed> changesTo(StoredStudy other) {
        return Comparer.changes(identity(), other.identity());
    }

    /** Written anew, so that a key that a later release adds is on both sides. */
    private Map<String, String> identity() {
        Map<String, String> values = Outline.values(StudyText.whole(study, scenario));
        if (study.horizon() == null) {
            // Each period of a rolling horizon rests on the whole search before it.
            values.remove("search.evaluations");
        }
        header.digests()
                .forEach((key, digest) ->
                        values.put("scenario." + key, "a file with SHA-256 " + digest.substring(0, 16)));
        values.put(
                "variables, in order,",
                study.variables().stream().map(Variable::key).toList().toString());
        values.put(
                "objectives, in order,",
                study.objectives().stream().map(Study.Objective::name).toList().toString());
        return values;
    }
}
