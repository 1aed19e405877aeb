package dev.flagfall.api.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and records as JSON, and reads results back. */
public final class Json {
    /** Of every result, and of every file in an output folder. */
    static final int FORMAT_VERSION = 1;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .build();
    private static final ObjectWriter WRITER = MAPPER.writer();

    private Json() {}

    /** A result, between the format's version and its cost. */
    public static ObjectNode of(Object result, @Nullable Timing timing) {
        ObjectNode json = MAPPER.createObjectNode().put("formatVersion", FORMAT_VERSION);
        json.setAll(MAPPER.<ObjectNode>valueToTree(result));
        return timing == null ? json : json.set("timing", MAPPER.valueToTree(timing));
    }

    /** Throws an {@link InputException} unless the file is a result that this release can read. */
    public static ObjectNode readResult(Path file) {
        JsonNode json;
        try {
            json = MAPPER.readTree(file.toFile());
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, "is damaged, or cannot be read");
        }
        int version = json.path("formatVersion").asInt();
        if (version < 1 || version > FORMAT_VERSION) {
            throw new InputException(
                    file.toString(),
                    0,
                    version < 1
                            ? "is not a result"
                            : "version " + version + " needs a newer flagfall; this one reads version "
                                    + FORMAT_VERSION);
        }
        return (ObjectNode) json;
    }

    /** On one line, in UTF-8. */
    public static byte[] compact(Object value) {
        try {
            return WRITER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Indented. */
    public static void write(Object value, Writer to) {
        try {
            WRITER.withDefaultPrettyPrinter().writeValue(to, value);
            to.write('\n');
            to.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
