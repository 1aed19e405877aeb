package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Finds the point of a study that is nearest to a policy from elsewhere, which may lie outside its bounds. */
final class Start {
    private Start() {}

    /** The levels, given a value for each variable's key. A schedule counts by its mean where the study wants one number. */
    static List<Integer> nearest(List<Variable> variables, Function<Variable, Entry> values) {
        List<Integer> levels = new ArrayList<>();
        for (Variable variable : variables) {
            Entry value = values.apply(variable);
            if (variable instanceof Variable.Choices choices) {
                int level = choices.values().indexOf(variable.type().value(value));
                if (level < 0) {
                    throw value.refusal("has " + value.text() + " for " + variable.key()
                            + ", which is none of the study's choices");
                }
                levels.add(level);
                continue;
            }
            List<BigDecimal> wanted = amounts(variable.type(), value);
            if (variable instanceof Variable.Tied tied) {
                wanted = ratios(
                        wanted, amounts(tied.leader().type(), values.apply(tied.leader())), variable.width() == 1);
            }
            if (wanted.size() > 1 && variable.width() > 1 && wanted.size() != variable.width()) {
                throw value.refusal("has " + wanted.size() + " periods for " + variable.key() + ", and this study has "
                        + variable.width());
            }
            for (BigDecimal amount :
                    wanted.size() == variable.width() ? wanted : Collections.nCopies(variable.width(), mean(wanted))) {
                levels.add(variable.span().level(amount, RoundingMode.HALF_UP));
            }
        }
        return new Policy(variables, levels).levels();
    }

    private static List<BigDecimal> amounts(KeyType type, Entry value) {
        return (value.isList() ? value.items() : List.of(value))
                .stream().map(type::amount).toList();
    }

    private static List<BigDecimal> ratios(List<BigDecimal> own, List<BigDecimal> leader, boolean constant) {
        if (constant) {
            return List.of(ratio(mean(own), mean(leader)));
        }
        List<BigDecimal> ratios = new ArrayList<>();
        for (int period = 0; period < Math.max(own.size(), leader.size()); period++) {
            ratios.add(ratio(Policy.in(own, period), Policy.in(leader, period)));
        }
        return ratios;
    }

    private static BigDecimal ratio(BigDecimal own, BigDecimal leader) {
        return leader.signum() == 0 ? BigDecimal.ZERO : own.divide(leader, MathContext.DECIMAL128);
    }

    private static BigDecimal mean(List<BigDecimal> amounts) {
        return amounts.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(amounts.size()), MathContext.DECIMAL128);
    }
}
