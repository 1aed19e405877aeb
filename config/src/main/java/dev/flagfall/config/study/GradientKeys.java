package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads and writes the keys of the {@code gradient} method. */
final class GradientKeys {
    private static final int MAX_WEIGHTS = 15;
    private static final int MAX_STARTS = 10;
    private static final int USUAL_STEPS = 50;

    private GradientKeys() {}

    static Study.Gradient read(
            Study.Method method, int variables, int objectives, Function<String, Optional<Entry>> given) {
        Optional<Entry> gamma = given.apply("search.gamma");
        Optional<Entry> tradeOff = given.apply("search.tradeOff");
        Optional<Entry> step = given.apply("search.step");
        Optional<Entry> starts = given.apply("search.randomStarts");
        if (method != Study.Method.GRADIENT) {
            return Study.Gradient.USUAL;
        }
        Entry named = given.apply("search.method").orElseThrow();
        if (variables > 0) {
            throw named.refusal("gradient sets every link's subsidy itself, so the study can have no variables");
        } else if (given.apply("search.start")
                .or(() -> given.apply("horizon.period"))
                .isPresent()) {
            throw named.refusal("gradient takes neither search.start nor a horizon");
        } else if (objectives > 2) {
            throw named.refusal("gradient takes one or two objectives, and this study has " + objectives);
        } else if (objectives == 1 && gamma.or(() -> tradeOff).isPresent()) {
            Entry weight = gamma.or(() -> tradeOff).orElseThrow();
            throw weight.refusal("weighs the second objective, and this study has only one");
        }
        return new Study.Gradient(
                gamma.map(entry -> number(entry, 0)).orElse(0.0),
                tradeOff.map(GradientKeys::weights).orElse(List.of()),
                step.map(entry -> number(entry, 1e-9)).orElse(null),
                starts.map(GradientKeys::starts).orElse(0));
    }

    private static List<Double> weights(Entry list) {
        List<Entry> items = list.items();
        if (items.size() > MAX_WEIGHTS) {
            throw list.expected("a list of at most " + MAX_WEIGHTS + " numbers", List.of());
        }
        return items.stream()
                .filter(item -> !item.text().isEmpty())
                .map(item -> number(item, 0))
                .toList();
    }

    private static int starts(Entry entry) {
        double starts = amount(entry);
        if (starts < 0 || starts > MAX_STARTS || starts != Math.rint(starts)) {
            throw entry.expected("a whole number from 0 to " + MAX_STARTS, List.of());
        }
        return (int) starts;
    }

    private static double number(Entry entry, double least) {
        double number = amount(entry);
        if (number < least || number > 1e9) {
            throw entry.expected("a number from " + (least == 0 ? "0" : "1e-9") + " to 1e9", List.of());
        }
        return number;
    }

    private static double amount(Entry entry) {
        return KeyType.number(entry.key()).amount(entry).doubleValue();
    }

    static int usualBudget(Study.Gradient keys) {
        return 1 + USUAL_STEPS * keys.gammas().size() * (1 + keys.randomStarts());
    }

    static Stream<String> lines(Study.SearchPlan search, int objectives) {
        Study.Gradient keys = search.gradient();
        return Stream.of(
                        "method: gradient",
                        "evaluations: " + search.evaluations(),
                        objectives < 2 ? "" : "gamma: " + keys.gamma(),
                        objectives < 2 ? "" : "tradeOff: " + keys.tradeOff(),
                        keys.step() == null ? "" : "step: " + keys.step(),
                        "randomStarts: " + keys.randomStarts())
                .filter(line -> !line.isEmpty());
    }
}
