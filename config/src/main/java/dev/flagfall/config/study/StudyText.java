package dev.flagfall.config.study;

import dev.flagfall.config.scenario.BuiltIns;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.Settings;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a study in the spelling that {@link StudySettings} reads. */
public final class StudyText {
    private final StringBuilder out = new StringBuilder("formatVersion: 1\n");

    /** How many zones a variable must be the same in to be written once, or 0 to write each one's. */
    private final int zones;

    private StudyText(int zones) {
        this.zones = zones;
    }

    /** The scenario is named if it is an unchanged built-in, and is otherwise written out. */
    public static String toEdit(Study study, String scenarioName, Scenario scenario) {
        boolean builtIn = BuiltIns.names().contains(scenarioName)
                && Settings.load(scenarioName).bind().equals(scenario);
        int zones = scenario.traffic().zoneFile() == null ? scenario.traffic().zones() : 0;
        return new StudyText(zones).write(study, builtIn ? " " + scenarioName + "\n" : keys(scenario));
    }

    /** With every key of the scenario, so that it needs no other file but the city's. */
    public static String whole(Study study, Scenario scenario) {
        return new StudyText(0).write(study, keys(scenario));
    }

    private static String keys(Scenario scenario) {
        return ScenarioText.yaml(scenario, false)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("formatVersion"))
                .collect(Collectors.joining("\n  ", "\n  ", "\n"));
    }

    /** A line for each variable, objective and constraint, and for the horizon. */
    public static List<String> summary(Study study) {
        return Stream.of(
                        study.variables().stream().map(each -> "varies " + variable(each)),
                        study.objectives().stream().map(each -> Study.word(each.goal()) + "imizes " + each.name()),
                        study.constraints().stream().map(each -> "requires " + constraint(each)),
                        Stream.ofNullable(study.horizon())
                                .map(each -> "searches anew every " + ScenarioText.duration(each.period())
                                        + ", looking " + ScenarioText.duration(each.lookAhead()) + " ahead"))
                .flatMap(lines -> lines)
                .toList();
    }

    private String write(Study study, String scenario) {
        out.append("description: " + ScenarioText.quoted(study.description()) + "\n");
        boolean byGradient = study.search().method() == Study.Method.GRADIENT;
        section(
                "variables",
                byGradient
                        ? "None: the gradient method sets every link's subsidy."
                        : "Any scenario keys, each with from, to and an optional step, or with a list of choices.",
                EveryZone.collapse(
                        study.variables().stream().map(StudyText::variable).toList(), zones)
                        .stream());
        section(
                "objectives",
                "KPIs, or weighted sums of them. Hypervolume is measured from the reference.",
                study.objectives().stream().map(StudyText::objective));
        section(
                "constraints",
                "Bounds on KPIs, as in served: {atLeast: 5000} or abandoned: {atMost: today}.",
                study.constraints().stream().map(StudyText::constraint));
        section(
                "recommend",
                "The KPI that picks one policy from the front. Without one, "
                        + (byGradient ? "search.gamma picks." : "the most even compromise is picked."),
                Stream.ofNullable(study.recommend()).map(StudyText::objective));
        Study.SearchPlan search = study.search();
        section(
                "search",
                "The method is bayes, warped, genetic, nsga2, spsa, gradient, sobol or random. Each uses only some of these keys.",
                byGradient
                        ? GradientKeys.lines(search, study.objectives().size())
                        : Stream.of(
                                "method: " + Study.word(search.method()),
                                "evaluations: " + search.evaluations(),
                                "initial: " + search.initial(),
                                "batch: " + search.batch(),
                                "acquisition: " + Study.word(search.acquisition()),
                                "population: " + search.population()));
        if (!search.start().isEmpty()) {
            out.append("  start:\n");
            Variable.policy(study.variables(), search.start())
                    .forEach((key, value) -> out.append("    " + key + ": " + ScenarioText.quoted(value) + "\n"));
        }
        Horizon horizon = study.horizon();
        if (horizon != null) {
            section(
                    HorizonReader.SECTION,
                    "A search for each period, on forks of the running market. Foresight gives them the true demand.",
                    Stream.of(
                            "period: " + ScenarioText.duration(horizon.period()),
                            "lookAhead: " + ScenarioText.duration(horizon.lookAhead()),
                            "foresight: " + horizon.foresight(),
                            "replications: " + horizon.replications()));
        }
        return out + "\n# Today's policy: a built-in name, a file, or a scenario's keys.\nscenario:" + scenario;
    }

    private void section(String key, String comment, Stream<String> lines) {
        out.append("\n# " + comment + "\n" + key + ":\n");
        lines.forEach(line -> out.append("  " + line + "\n"));
    }

    private static String variable(Variable variable) {
        if (variable instanceof Variable.Choices list) {
            return list.key() + ": "
                    + list.values().stream()
                            .map(value -> list.type().isNumeric() ? value : ScenarioText.quoted(value))
                            .toList();
        }
        String tie = variable instanceof Variable.Tied tied
                ? "tiedTo: " + tied.leader().key() + ", "
                : "";
        String range = variable.searched() instanceof Variable.Schedule schedule
                ? Schedules.text(schedule)
                : range(variable.span());
        return variable.key() + ": {" + tie + range + "}";
    }

    private static String range(Variable.Span span) {
        boolean usual = span.step()
                        .compareTo(
                                Variable.Span.usualStep(span.type(), span.to().subtract(span.from())))
                == 0;
        String step = usual
                ? ""
                : ", step: " + span.step().stripTrailingZeros().toPlainString()
                        + span.type().unit().replace("share", "");
        return "from: " + span.value(0) + ", to: " + span.value(span.levels() - 1) + step;
    }

    private static String objective(Study.Objective objective) {
        String goal = Study.word(objective.goal());
        if (objective.sum().isEmpty()) {
            Double reference = objective.reference();
            return objective.name() + ": "
                    + (reference == null ? goal : "{goal: " + goal + ", reference: " + number(reference) + "}");
        }
        StringBuilder text = new StringBuilder(objective.name() + ":\n    goal: " + goal);
        if (objective.reference() != null) {
            text.append("\n    reference: " + number(objective.reference()));
        }
        text.append("\n    sum:");
        objective.sum().forEach((kpi, weight) -> text.append("\n      " + kpi + ": " + number(weight)));
        return text.toString();
    }

    /** The side is part of the key, since one KPI may have both. */
    private static String constraint(Study.Constraint constraint) {
        Double bound = constraint.bound();
        return constraint.kpi() + "." + Study.word(constraint.side()) + ": "
                + (bound == null ? StudyReader.TODAY : number(bound));
    }

    private static String number(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return decimal.scale() < 0 ? decimal.toPlainString() : decimal.toString();
    }
}
