package dev.flagfall.api.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.flagfall.api.live.Runs;
import dev.flagfall.api.live.Speed;
import dev.flagfall.api.live.Steering;
import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.study.StudySettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;

/** The JSON object of a request. A field of the wrong kind is an {@link InputException} that names it. */
final class Body {
    static final int MAX_BYTES = 256 * 1024;
    private static final int LONGEST_NAME = 100;

    /** A run stands still while a change is checked. */
    private static final int MAX_KEYS = 1000;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private final JsonNode json;

    /** @param fields those that it may have. An empty body has none of them */
    Body(ByteString bytes, String... fields) {
        json = bytes.isEmpty() ? MAPPER.createObjectNode() : parse(bytes);
        if (!json.isObject()) {
            throw new HttpError(StatusCodes.BAD_REQUEST, "The body must be one JSON object.");
        }
        json.fieldNames().forEachRemaining(field -> {
            if (!List.of(fields).contains(field)) {
                throw mistake(field, "unknown field; expected " + String.join(", ", fields));
            }
        });
    }

    private static JsonNode parse(ByteString bytes) {
        try {
            return MAPPER.readTree(bytes.utf8String());
        } catch (JsonProcessingException | NumberFormatException e) {
            String cause = e instanceof JsonProcessingException syntax ? syntax.getOriginalMessage() : e.getMessage();
            throw new HttpError(StatusCodes.BAD_REQUEST, "The body is not valid JSON: " + cause);
        }
    }

    /** The scenario, with {@code set} over it. */
    Settings settings(Reach reach) {
        JsonNode scenario = document("scenario", Runs.USUAL_SCENARIO);
        Settings settings = scenario.isObject()
                ? Settings.parse("custom", scenario.toString(), reach)
                : Settings.load(scenario.asText(), reach);
        return settings.with("set", assignments());
    }

    /** The study, with {@code set} over it. */
    StudySettings study(Reach reach) {
        JsonNode study = document("study", StudySettings.USUAL);
        StudySettings settings = study.isObject()
                ? StudySettings.parse("custom", study.toString(), reach)
                : StudySettings.load(study.asText(), reach);
        return settings.with("set", assignments());
    }

    private JsonNode document(String name, String usual) {
        return field(
                        name,
                        node -> node.isObject()
                                || (node.isTextual() && !node.asText().isBlank()),
                        "expected a built-in name, a file in the data directory, or an object")
                .orElse(TextNode.valueOf(usual));
    }

    private List<String> assignments() {
        return set().entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
    }

    Steering steering() {
        Speed speed = field("speed", node -> Speed.parse(node.asText()).isPresent(), Speed.EXPECTED)
                .flatMap(node -> Speed.parse(node.asText()))
                .orElse(null);
        Boolean paused = field("paused", JsonNode::isBoolean, "expected true or false")
                .map(JsonNode::asBoolean)
                .orElse(null);
        return new Steering(set(), speed, paused);
    }

    @Nullable
    String name() {
        String printable = "[^\\p{Cc}\\p{Cs}]{1," + LONGEST_NAME + "}";
        return field(
                        "name",
                        node -> node.isTextual()
                                && node.asText().matches(printable)
                                && !node.asText().isBlank(),
                        "expected one line of 1 to " + LONGEST_NAME + " characters")
                .map(JsonNode::asText)
                .orElse(null);
    }

    private Map<String, String> set() {
        Map<String, String> texts = new LinkedHashMap<>();
        field(
                        "set",
                        node -> node.isObject() && node.size() <= MAX_KEYS,
                        "expected an object of at most " + MAX_KEYS + " keys and their values")
                .ifPresent(set -> set.properties().forEach(entry -> {
                    JsonNode value = entry.getValue();
                    if (value.isObject() || entry.getKey().contains("=")) {
                        throw mistake(entry.getKey(), "expected a whole key, such as fleets.taxi.size, and its value");
                    }
                    texts.put(entry.getKey(), value.isArray() ? value.toString() : value.asText());
                }));
        return texts;
    }

    /** A null counts as absent. */
    private Optional<JsonNode> field(String name, Predicate<JsonNode> valid, String expected) {
        if (json.hasNonNull(name) && !valid.test(json.get(name))) {
            throw mistake(name, expected);
        }
        return json.hasNonNull(name) ? Optional.of(json.get(name)) : Optional.empty();
    }

    private static InputException mistake(String key, String message) {
        return new InputException(List.of(new Problem("request", 0, key, message)));
    }
}
