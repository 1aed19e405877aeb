package dev.flagfall.config.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.scenario.ScenarioSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The keys of a study as a JSON Schema, for editors. */
public final class StudySchema {
    private StudySchema() {}

    public static ObjectNode json() {
        try (InputStream file = StudySchema.class.getResourceAsStream("schema.json")) {
            ObjectNode schema = (ObjectNode) new ObjectMapper().readTree(file);
            schema.withArray("/properties/scenario/anyOf")
                    .add(ScenarioSchema.json().<ObjectNode>without(List.of("$schema", "title")));
            ArrayNode methods = schema.withArray("/properties/search/properties/method/enum")
                    .addNull();
            Stream.of(Study.Method.values()).map(Study::word).forEach(methods::add);
            return schema;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
