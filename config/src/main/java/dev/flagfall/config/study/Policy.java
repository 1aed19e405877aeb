package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Price;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A point of a study as values of its keys. Whatever the levels, every schedule keeps its limits and every tie holds. */
public final class Policy {
    private final List<Variable> variables;
    private final int[] levels;

    /** Where each variable's levels start. */
    private final int[] offsets;

    public Policy(List<Variable> variables, List<Integer> levels) {
        this.variables = variables;
        this.levels = levels.stream().mapToInt(Integer::intValue).toArray();
        offsets = new int[variables.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = i == 0 ? 0 : offsets[i - 1] + variables.get(i - 1).width();
            if (variables.get(i).searched() instanceof Variable.Schedule schedule) {
                schedule.ramp().mend(this.levels, offsets[i], 0);
            }
        }
    }

    List<Integer> levels() {
        return Arrays.stream(levels).boxed().toList();
    }

    /** As a user would write them, by key. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < offsets.length; i++) {
            Variable variable = variables.get(i);
            if (variable instanceof Variable.Choices) {
                texts.put(variable.key(), variable.value(levels[offsets[i]]));
            } else {
                List<String> values =
                        amounts(i).stream().map(variable.type()::value).toList();
                texts.put(variable.key(), variable.isSchedule() ? values.toString() : values.get(0));
            }
        }
        return texts;
    }

    /** The same without the cost of text, if every variable is a range of prices. */
    public Optional<Map<String, Price>> prices() {
        Map<String, Price> prices = new LinkedHashMap<>();
        for (int i = 0; i < offsets.length; i++) {
            Variable variable = variables.get(i);
            if (!variable.type().isPrice() || variable instanceof Variable.Choices) {
                return Optional.empty();
            }
            List<BigDecimal> amounts = amounts(i);
            double[] values = new double[amounts.size()];
            Arrays.setAll(values, period -> amounts.get(period).doubleValue());
            prices.put(variable.key(), variable.isSchedule() ? Price.schedule(values) : Price.of(values[0]));
        }
        return Optional.of(prices);
    }

    /** One, or one for each period. */
    List<BigDecimal> amounts(int index) {
        Variable variable = variables.get(index);
        List<BigDecimal> own = new ArrayList<>();
        for (int i = 0; i < variable.width(); i++) {
            own.add(variable.span().amount(levels[offsets[index] + i]));
        }
        if (!(variable instanceof Variable.Tied tied)) {
            return own;
        }
        List<BigDecimal> leader = amounts(indexOf(tied.leader().key()));
        List<BigDecimal> products = new ArrayList<>();
        for (int period = 0; period < Math.max(own.size(), leader.size()); period++) {
            products.add(tied.product(in(own, period), in(leader, period)));
        }
        return products;
    }

    private int indexOf(String key) {
        int index = 0;
        while (!variables.get(index).key().equalsIgnoreCase(key)) {
            index++;
        }
        return index;
    }

    static BigDecimal in(List<BigDecimal> amounts, int period) {
        return amounts.get(Math.min(period, amounts.size() - 1));
    }
}
