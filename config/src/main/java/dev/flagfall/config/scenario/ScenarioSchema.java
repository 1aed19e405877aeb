package dev.flagfall.config.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;

/** The keys of a scenario as a JSON Schema, for editors. It knows the usual spellings, and passes over dotted keys. */
public final class ScenarioSchema {
    private static final String NULL = "null";

    private ScenarioSchema() {}

    public static ObjectNode json() {
        ObjectNode schema = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "A flagfall scenario");
        schema.setAll(of(Settings.SCENARIO));
        ObjectNode keys = schema.withObjectProperty("properties");
        keys.putObject(Document.EXTENDS)
                .put("description", "A built-in or a file, from which this one differs.")
                .put("type", "string");
        keys.putObject(Document.VERSION)
                .put("description", "The version of this format.")
                .put("type", "integer")
                .put("maximum", Document.FORMAT_VERSION);
        return schema;
    }

    private static ObjectNode of(Shape shape) {
        if (shape instanceof Leaf leaf) {
            return of(leaf);
        }
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("type").add("object").add(NULL);
        schema.putObject("patternProperties").putObject("\\.");
        if (shape instanceof Shape.Section section) {
            ObjectNode keys = schema.put("additionalProperties", false).putObject("properties");
            for (Shape.Member member : section.members()) {
                keys.set(member.name(), of(member.shape()).put("description", describe(member)));
            }
        } else if (shape instanceof Shape.Named named) {
            schema.set("additionalProperties", of(named.element()));
        }
        return schema;
    }

    private static String describe(Shape.Member member) {
        String fallback = member.shape() instanceof Leaf leaf ? leaf.key().or() : "";
        return member.doc() + (fallback.isEmpty() ? "" : " The default is " + fallback + ".");
    }

    private static ObjectNode of(Leaf leaf) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        Range range = leaf.range();
        if (!leaf.choices().isEmpty()) {
            ArrayNode choices = schema.putArray("enum").addNull();
            leaf.choices().forEach(choices::add);
        } else if (leaf.isSwitch()) {
            schema.putArray("type").add("boolean").add(NULL);
        } else {
            ArrayNode types =
                    schema.putArray("type").add("string").add("number").add(NULL);
            if (leaf.isList() || leaf.isPrice()) {
                types.add("array");
            }
        }
        if (range != null
                && Set.of(Measure.NUMBER, Measure.WHOLE, Measure.SHARE).contains(range.measure())) {
            schema.put("minimum", range.min()).put("maximum", range.max());
        }

        return schema;
    }
}
