package dev.flagfall;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one policy led to: a run, or a point of a study. */
public final class Result {
    private final JsonNode json;

    Result(JsonNode json) {
        this.json = json;
    }

    /** By name, as in {@code passengerCost}. It is empty for a point that failed. */
    public Map<String, Kpi> kpis() {
        return fields(
                "kpis",
                kpi -> new Kpi(
                        number(kpi.path("mean")),
                        number(kpi.path("ci95")),
                        kpi.path("unit").asText()));
    }

    /** The values of a study's variables, by key, as {@link Scenario#with} takes them. A run has none. */
    public Map<String, String> variables() {
        return fields("variables", value -> value.isValueNode() ? value.asText() : value.toString());
    }

    /** A run's. Those of a study are in its {@link StudyResult}. */
    public List<String> warnings() {
        return json.path("warnings").valueStream().map(JsonNode::asText).toList();
    }

    /** All of it, as {@code --json} prints it. */
    public String json() {
        return json.toString();
    }

    private <T> Map<String, T> fields(String name, Function<JsonNode, T> read) {
        Map<String, T> fields = new LinkedHashMap<>();
        json.path(name).properties().forEach(field -> fields.put(field.getKey(), read.apply(field.getValue())));
        return Collections.unmodifiableMap(fields);
    }

    private static @Nullable Double number(JsonNode value) {
        return value.isNumber() ? value.asDouble() : null;
    }
}
