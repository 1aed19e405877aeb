package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A scenario before it is checked: files and options laid over one another, each value with its origin. It is
 * immutable, and a layer is read once, so binding many variations of one base is cheap.
 */
public final class Settings {
    static final Shape.Section SCENARIO = Shape.of(Scenario.class);

    /** The keys that leave the market as it was observed. */
    static final List<String> NEUTRAL = List.of(
            "description", "currency", "run.seed", "run.replications", "equilibrium.maxRounds", "traffic.zones");

    private static final String OBSERVED = "observed";

    private final String name;
    private final Reach reach;
    private final int layers;
    private final Values values;

    /** The values as they stood in the layer that gave {@code observed}. */
    private final Values asObserved;

    private final List<Mistake> heldBack;

    private Settings(String name, Reach reach, int layers, Values values, Values asObserved, List<Mistake> heldBack) {
        this.name = name;
        this.reach = reach;
        this.layers = layers;
        this.values = values;
        this.asObserved = asObserved;
        this.heldBack = heldBack;
    }

    /** Every key at its default, and no fleets. */
    public static Settings empty() {
        return empty(Reach.ANYWHERE);
    }

    public static Settings empty(Reach reach) {
        return named("custom", reach);
    }

    private static Settings named(String name, Reach reach) {
        return new Settings(name, reach, 0, new Values(), new Values(), List.of());
    }

    /**
     * Reads a built-in or a file, and all that it extends. Mistakes in keys wait for {@link #bind}.
     *
     * @throws InputException if one of the files cannot be found or read
     */
    public static Settings load(String builtInNameOrPath) {
        return load(builtInNameOrPath, Reach.ANYWHERE);
    }

    /** As {@link #load(String)}. Neither these settings nor any layer over them can name a file out of reach. */
    public static Settings load(String builtInNameOrPath, Reach reach) {
        return of(Document.chain(builtInNameOrPath, reach, BuiltIns.SCENARIOS), reach);
    }

    /** The scenario that a study's entry names. */
    public static Settings load(Entry link, Reach reach) {
        return of(Document.chain(link, reach), reach);
    }

    /** As {@link #load(String, Reach)}, from YAML or JSON text. */
    public static Settings parse(String name, String text, Reach reach) {
        return of(Document.chain(name, text, reach, BuiltIns.SCENARIOS), reach);
    }

    private static Settings of(List<Document> chain, Reach reach) {
        Document last = chain.get(chain.size() - 1);
        if (Outline.isStudy(chain)) {
            throw new InputException(last.source(), 0, "is a study, not a scenario; give it to flagfall optimize");
        }
        Settings settings = named(last.name(), reach);
        for (Document document : chain) {
            settings = settings.under(Layer.of(SCENARIO, document, settings.layers));
        }
        return settings;
    }

    /** The built-in's name, or the file's without its extension. */
    public String name() {
        return name;
    }

    /**
     * Adds a layer of {@code KEY=VALUE}, with paths relative to the working directory or the folder in reach.
     *
     * @param source what messages call the layer, such as {@code --set}
     */
    public Settings with(String source, List<String> assignments) {
        return under(Layer.of(SCENARIO, assignments, new Origin(layers, source, 0, true), reach.folder()));
    }

    /** Adds a layer of the entries that a study has for its scenario. */
    public Settings with(List<Entry> entries) {
        return under(Layer.of(SCENARIO, entries, layers));
    }

    private Settings under(Layer layer) {
        Values merged = new Values(values);
        boolean observes =
                layer.settings().stream().anyMatch(setting -> setting.key().startsWith(OBSERVED));
        if (observes) {
            merged.drop(OBSERVED);
        }
        List<Mistake> mistakes = new ArrayList<>(heldBack);
        mistakes.addAll(layer.mistakes());
        mistakes.addAll(merged.apply(layer));
        return new Settings(name, reach, layers + 1, merged, observes ? merged : asObserved, mistakes);
    }

    /** Fills the keys that are not set. That is no change of the market, so {@code observed} stays. */
    public Settings withDerived(Map<String, String> derived) {
        List<String> assignments = new ArrayList<>();
        new TreeMap<>(derived).forEach((key, text) -> {
            if (!values.has(key)) {
                assignments.add(key + "=" + text);
            }
        });
        Layer layer = Layer.of(SCENARIO, assignments, Origin.DERIVED);
        Values filled = new Values(values);
        Values filledAsObserved = new Values(asObserved);
        layer.settings().forEach(filled::fill);
        layer.settings().forEach(filledAsObserved::fill);
        List<Mistake> mistakes = new ArrayList<>(heldBack);
        mistakes.addAll(layer.mistakes());
        return new Settings(name, reach, layers, filled, filledAsObserved, mistakes);
    }

    /** Whether a layer or a derived value sets this key, or any key of this section. Defaults do not count. */
    public boolean has(String key) {
        return values.has(key);
    }

    /** Refuses a key whose file leads to others that are out of reach, as a link in a folder may. */
    public void requireInReach(String key, Supplier<List<Path>> files) {
        if (!reach.equals(Reach.ANYWHERE) && !files.get().stream().allMatch(reach::allows)) {
            throw new InputException(List.of(new Problem(name, 0, key, reach.refusal())));
        }
    }

    /** The market, unless another is named rightly. */
    public Scenario.Model model() {
        return values.find("model").map(Setting::value).orElse(null) instanceof Scenario.Model named
                ? named
                : Scenario.Model.MARKET;
    }

    /** Throws an {@link InputException} with every mistake, in order of file and line. */
    public Scenario bind() {
        return bind(scenario -> Map.of());
    }

    /**
     * Binds, and reports the caller's findings among the other mistakes.
     *
     * @param furtherChecks gives a message for each key at fault. It runs even if there are other mistakes, on a
     *     scenario with defaults in place of the refused values
     */
    public Scenario bind(Function<Scenario, Map<String, String>> furtherChecks) {
        Values effective = new Values(values);
        List<Mistake> mistakes = new ArrayList<>(heldBack);
        mistakes.addAll(Moot.drop(effective));
        for (Setting setting : effective.all()) {
            if (setting.value() instanceof Path file && !reach.allows(file)) {
                mistakes.add(new Mistake(setting.origin(), setting.key(), reach.refusal()));
            }
        }
        Scenario scenario = build(effective);
        mistakes.addAll(new CrossChecks(scenario, effective).mistakes());
        if (effective.has(OBSERVED) && !scenario.equals(observedMarket())) {
            effective.drop(OBSERVED);
            scenario = build(effective);
        }
        new TreeMap<>(furtherChecks.apply(scenario))
                .forEach((key, message) -> mistakes.add(new Mistake(originOf(key), key, message)));
        if (!mistakes.isEmpty()) {
            mistakes.sort(Comparator.comparing(Mistake::origin, Origin.ORDER));
            throw new InputException(
                    mistakes.stream().map(Mistake::problem).distinct().toList());
        }
        return scenario;
    }

    /** What is legal but may be a slip, such as a new fleet whose name is close to another's. Show these to the user. */
    public List<String> warnings() {
        Values effective = new Values(values);
        List<Mistake> warnings = new CrossChecks(build(effective), effective).warnings();
        return warnings.stream().map(warning -> warning.problem().toString()).toList();
    }

    /** The scenario that was observed, with the neutral keys as they are now. */
    private Scenario observedMarket() {
        Values then = new Values(asObserved);
        for (String key : NEUTRAL) {
            values.find(key).ifPresent(then::put);
        }
        Moot.drop(then);
        return build(then);
    }

    private static Scenario build(Values values) {
        int endlessSince = values.find("run.endless")
                .map(endless -> endless.origin().layer())
                .orElse(Integer.MAX_VALUE);
        if (values.find("run.duration")
                .filter(duration -> duration.origin().layer() > endlessSince)
                .isPresent()) {
            values.drop("run.endless");
        }
        if (values.find("model").map(Setting::value).orElse(null) == Scenario.Model.FLUID) {
            values.fill(new Setting("run.step", Duration.ofMinutes(1), Origin.DERIVED));
        }
        if (values.has("fleets.taxi")) {
            values.fill(new Setting("fleets.taxi.streetHail", true, Origin.DERIVED));
        }
        return (Scenario) values.bind(SCENARIO);
    }

    private Origin originOf(String key) {
        return values.given(key).stream()
                .map(Setting::origin)
                .max(Origin.ORDER)
                .orElse(new Origin(layers, name, 0, false));
    }
}
