package dev.flagfall.config.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.scenario.Spelling;
import dev.flagfall.config.scenario.ZoneKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a study's entries their meaning, and gathers every mistake among them. */
final class StudyReader {
    static final int MAX_VARIABLES = 200;
    static final int MAX_OBJECTIVES = 6;
    static final int MAX_CONSTRAINTS = 20;
    static final int MAX_EVALUATIONS = Study.SearchPlan.MOST_LISTED;
    static final int MAX_BRED_EVALUATIONS = 1_000_000;

    /** The values of all variables, with a schedule's counted period by period. */
    static final int MAX_AXES = 1000;

    /** The evaluations times those values, which a search holds in memory. */
    static final long MAX_LEVELS = 50_000_000;

    static final int MAX_BAYES_EVALUATIONS = 1000;
    static final int MAX_BATCH = 64;
    static final int MAX_POPULATION = 1000;
    static final String TODAY = "today";

    private static final List<String> SEARCH_KEYS = List.of(
            "method",
            "evaluations",
            "initial",
            "batch",
            "acquisition",
            "population",
            "start",
            "gamma",
            "tradeOff",
            "step",
            "randomStarts");
    private static final String START = "search.start";
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]{0,99}");

    private final String name;
    private final Reach reach;
    private final Supplier<Scenario> today;
    private final Map<String, Entry> entries;
    private final Map<String, String> units;
    private final Consumer<Map<String, String>> check;
    private final List<Problem> problems = new ArrayList<>();

    StudyReader(
            Outline outline,
            Supplier<Scenario> today,
            List<String> zones,
            Map<String, String> units,
            Consumer<Map<String, String>> check) {
        name = outline.name();
        reach = outline.reach();
        entries = EveryZone.expand(StudyLayers.merge(outline.layers()), zones);
        this.today = today;
        this.units = new LinkedHashMap<>(units);
        this.check = check;
    }

    Study read() {
        entries.forEach((key, entry) -> attempt(() -> known(key, entry)));
        String description = attempt(
                        () -> given("description").map(KeyType.text("")::value).orElse(null))
                .orElse("A custom study");
        List<Variable> variables =
                all("variables", "\\.\\w+", MAX_VARIABLES, new VariableReader(entries, today, check)::variable);
        List<Study.Objective> objectives =
                all("objectives", "\\.(goal|reference|sum(\\..*)?)", MAX_OBJECTIVES, this::objective);
        objectives.forEach(objective -> units.putIfAbsent(objective.name(), ""));
        List<Study.Constraint> constraints = all("constraints", "", MAX_CONSTRAINTS, this::constraint);
        attempt(() -> compatible(constraints));
        List<Study.Objective> rule = all("recommend", "", 1, this::rule);
        Optional<Study.SearchPlan> search = attempt(() -> search(variables, objectives.size()));
        boolean lacksVariables = variables.isEmpty()
                && search.filter(plan -> plan.method() == Study.Method.GRADIENT).isEmpty();
        if (problems.isEmpty() && (lacksVariables || objectives.isEmpty())) {
            throw Entry.of(name, lacksVariables ? "variables" : "objectives", "")
                    .refusal("is missing; a study needs at least one");
        }
        if (!problems.isEmpty()) {
            problems.sort(Comparator.comparing(Problem::source).thenComparingInt(Problem::line));
            throw new InputException(problems.stream().distinct().toList());
        }
        return new Study(
                name,
                description,
                variables,
                objectives,
                constraints,
                rule.isEmpty() ? null : rule.get(0),
                search.orElseThrow(),
                HorizonReader.firstOf(entries)
                        .map(first -> new HorizonReader(entries, first, today.get())
                                .read(variables, objectives.size(), constraints, search.orElseThrow()))
                        .orElse(null));
    }

    private <T> Optional<T> attempt(Supplier<@Nullable T> reading) {
        try {
            return Optional.ofNullable(reading.get());
        } catch (InputException e) {
            problems.addAll(e.problems());
            return Optional.empty();
        }
    }

    private Optional<Entry> given(String key) {
        return Optional.ofNullable(entries.get(key.toLowerCase(Locale.ROOT))).filter(entry -> !entry.isNull());
    }

    private static Entry known(String key, Entry entry) {
        String section = StudySettings.section(key);
        String rest = key.substring(Math.min(key.length(), section.length() + 1));
        if (!StudySettings.SECTIONS.contains(section) || (section.equals("description") && !rest.isEmpty())) {
            String meant = Spelling.closest(section, StudySettings.SECTIONS).orElse(null);
            throw entry.refusal(
                    meant == null
                            ? "unknown key; expected one of " + String.join(", ", StudySettings.SECTIONS)
                                    + ". A scenario's keys go under scenario, as in scenario.run.seed"
                            : "unknown key; did you mean " + meant + "?");
        } else if (section.equals("search")
                && SEARCH_KEYS.stream().noneMatch(rest::equalsIgnoreCase)
                && !isStart(key)) {
            throw entry.refusal("unknown key; expected one of search." + String.join(", search.", SEARCH_KEYS));
        } else if (section.equals(HorizonReader.SECTION)) {
            if (rest.isEmpty()
                    ? !entry.text().isEmpty()
                    : HorizonReader.KEYS.stream().noneMatch(rest::equalsIgnoreCase)) {
                throw entry.refusal(
                        "unknown key; expected one of horizon." + String.join(", horizon.", HorizonReader.KEYS));
            }
        } else if (rest.isEmpty() && !section.equals("description")) {
            throw entry.expected("lines of NAME: VALUE under it", List.of());
        } else if (entry.isNull() && !section.equals("search")) {
            throw entry.refusal("is not there to remove");
        }
        return entry;
    }

    /** Reads each name in a section, as the user spelled it, with its entries by the ending that follows the name. */
    private <T> List<T> all(
            String section, String endings, int most, BiFunction<String, Map<String, Entry>, T> reader) {
        Pattern pattern = Pattern.compile(section + "\\.(.+?)(" + endings + ")");
        Map<String, Map<String, Entry>> groups = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            Matcher parts = pattern.matcher(key);
            if (parts.matches() && !entry.isNull()) {
                groups.computeIfAbsent(parts.group(1), unused -> new LinkedHashMap<>())
                        .put(parts.group(2), entry);
            }
        });
        List<T> read = new ArrayList<>();
        int count = 0;
        for (Map.Entry<String, Map<String, Entry>> group : groups.entrySet()) {
            Entry first = first(group.getValue());
            if (++count > most) {
                problems.addAll(first.refusal("is one too many; " + section + " takes at most " + most)
                        .problems());
                break;
            }
            String rest = first.key().substring(section.length() + 1);
            String spelled =
                    rest.substring(0, Math.min(rest.length(), group.getKey().length()));
            attempt(() -> reader.apply(spelled, group.getValue())).ifPresent(read::add);
        }
        return read;
    }

    private static Entry first(Map<String, Entry> fields) {
        return fields.values().iterator().next();
    }

    private Study.Objective objective(String objective, Map<String, Entry> fields) {
        Entry first = first(fields);
        Map<String, Double> sum = new LinkedHashMap<>();
        fields.forEach((ending, entry) -> {
            if (ending.equals(".sum")) {
                throw entry.expected("lines of KPI: WEIGHT", List.of());
            } else if (ending.startsWith(".sum.")) {
                sum.put(kpi(ending.substring(".sum.".length()), entry), KeyType.figure(entry));
            }
        });
        if (!sum.isEmpty()
                && (!NAME.matcher(objective).matches()
                        || units.keySet().stream().anyMatch(objective::equalsIgnoreCase))) {
            throw first.refusal(
                    "a sum needs a name that no KPI has, of a letter and then letters, digits, dots, _ or -");
        }
        String known = sum.isEmpty() ? kpi(objective, first) : objective;
        Entry goal = fields.get(".goal");
        if (goal == null) {
            throw first.refusal("an objective needs a goal, which is min or max");
        }
        Entry reference = fields.get(".reference");
        return new Study.Objective(
                known, word(goal, Study.Goal.values()), sum, reference == null ? null : figure(known, reference));
    }

    private Study.Constraint constraint(String key, Map<String, Entry> fields) {
        Entry entry = first(fields);
        int dot = key.lastIndexOf('.');
        Study.Side side = Stream.of(Study.Side.values())
                .filter(each -> dot > 0 && Study.word(each).equalsIgnoreCase(key.substring(dot + 1)))
                .findFirst()
                .orElseThrow(
                        () -> entry.refusal("expected a KPI with atLeast or atMost, as in served: {atLeast: 5000}"));
        String kpi = kpi(key.substring(0, dot), entry);
        return new Study.Constraint(kpi, side, entry.text().equalsIgnoreCase(TODAY) ? null : figure(kpi, entry));
    }

    private List<Study.Constraint> compatible(List<Study.Constraint> constraints) {
        for (Study.Constraint floor : constraints) {
            for (Study.Constraint cap : constraints) {
                if (floor.side() == Study.Side.AT_LEAST
                        && cap.side() == Study.Side.AT_MOST
                        && floor.kpi().equals(cap.kpi())
                        && floor.bound() != null
                        && cap.bound() != null
                        && floor.bound() > cap.bound()) {
                    throw given("constraints." + cap.kpi() + ".atMost")
                            .orElseThrow()
                            .refusal("is below atLeast, so nothing is feasible");
                }
            }
        }
        return constraints;
    }

    private Study.Objective rule(String kpi, Map<String, Entry> fields) {
        Entry entry = first(fields);
        return new Study.Objective(kpi(kpi, entry), word(entry, Study.Goal.values()), Map.of(), null);
    }

    private String kpi(String given, Entry entry) {
        Optional<String> meant = Spelling.closest(given, units.keySet());
        return meant.filter(given::equalsIgnoreCase)
                .orElseThrow(() -> entry.refusal("not a KPI of this scenario; "
                        + meant.map(near -> "did you mean " + near + "?").orElse("flagfall run --json lists them")));
    }

    private double figure(String kpi, Entry entry) {
        double figure = KeyType.figure(entry);
        if ("share".equals(units.get(kpi)) && figure > 1) {
            throw entry.expected("a share such as 0.8 or 80%", List.of());
        }
        return figure;
    }

    private Study.SearchPlan search(List<Variable> variables, int objectives) {
        Study.Method method = given("search.method")
                .map(entry -> word(entry, Study.Method.values()))
                .orElse(Study.Method.BAYES);
        if (objectives > 1 && method.takesOneObjective()) {
            throw given("search.method")
                    .orElseThrow()
                    .refusal(Study.word(method) + " takes one objective, and this study has " + objectives
                            + "; use bayes or nsga2, or make them one weighted sum");
        }
        boolean warped = method == Study.Method.WARPED;
        int most = method.isBayesian() || method == Study.Method.SPSA ? MAX_BAYES_EVALUATIONS : MAX_EVALUATIONS;
        int axes = variables.stream().mapToInt(Variable::width).sum();
        int mostAxes = method.isBayesian() ? MAX_VARIABLES : MAX_AXES;
        if (axes > mostAxes) {
            throw Entry.of(name, "variables", "")
                    .refusal("have " + axes + " values in all, and " + Study.word(method) + " takes at most " + mostAxes
                            + "; lengthen scenario.pricing.period");
        }
        if (method.breeds()) {
            most = (int) Math.min(MAX_BRED_EVALUATIONS, MAX_LEVELS / Math.max(1, axes));
        }
        Study.Gradient gradient = GradientKeys.read(method, variables.size(), objectives, this::given);
        return new Study.SearchPlan(
                method,
                count(
                        "search.evaluations",
                        method == Study.Method.GRADIENT ? GradientKeys.usualBudget(gradient) : 80,
                        most),
                count("search.initial", warped ? 10 + 2 * axes : 10, MAX_BAYES_EVALUATIONS),
                count("search.batch", warped ? 8 : 4, MAX_BATCH),
                given("search.acquisition")
                        .map(entry -> word(entry, Study.Acquisition.values()))
                        .orElse(Study.Acquisition.EHVI),
                count("search.population", 40, MAX_POPULATION),
                start(variables),
                gradient);
    }

    /** A key's value comes from under {@code search.start}, or else from what that names, or else from today. */
    private List<Integer> start(List<Variable> variables) {
        List<Entry> given = entries.entrySet().stream()
                .filter(entry -> isStart(entry.getKey()) && !entry.getValue().isNull())
                .map(Map.Entry::getValue)
                .toList();
        if (given.isEmpty() || !problems.isEmpty()) {
            return List.of();
        }
        for (Entry entry : given) {
            if (!entry.key().equalsIgnoreCase(START)
                    && variables.stream().noneMatch(each -> entry.key().equalsIgnoreCase(START + "." + each.key()))) {
                throw entry.refusal("is not a variable of the study");
            }
        }
        Scenario origin = given(START)
                .filter(link -> !link.text().equalsIgnoreCase(TODAY))
                .map(link -> Settings.load(link.inFolder("recommended.yaml", reach), reach)
                        .bind())
                .orElseGet(today);
        Map<String, String> values = Outline.values(ScenarioText.yaml(origin, false));
        return Start.nearest(
                variables,
                variable -> given(START + "." + variable.key()).orElseGet(() -> {
                    String value = values.getOrDefault(variable.key(), values.get(ZoneKeys.citywide(variable.key())));
                    if (value == null) {
                        throw given.get(0)
                                .refusal("has no value for " + variable.key() + "; give one as " + START + "."
                                        + variable.key());
                    }
                    return given.get(0).withText(value);
                }));
    }

    private static boolean isStart(String key) {
        return key.equals(START) || key.startsWith(START + ".");
    }

    private int count(String key, int usual, int most) {
        return given(key).map(entry -> count(entry, most)).orElse(usual);
    }

    static int count(Entry entry, int most) {
        double count = KeyType.number(entry.key()).amount(entry).doubleValue();
        if (count < 1 || count > most || count != Math.rint(count)) {
            throw entry.expected("a whole number from 1 to " + most, List.of());
        }
        return (int) count;
    }

    private static <E extends Enum<E>> E word(Entry entry, E[] constants) {
        List<String> words = Stream.of(constants).map(Study::word).toList();
        return Stream.of(constants)
                .filter(constant -> Study.word(constant).equalsIgnoreCase(entry.text()))
                .findFirst()
                .orElseThrow(() -> entry.expected(String.join(" or ", words), words));
    }
}
