package dev.flagfall.config.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.flagfall.config.InputException;
import dev.flagfall.config.city.SpeedUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Streams the JSON that NetworkX's {@code node_link_data} writes. */
public final class NodeLinkJson {
    private static final int DEEPEST_NESTING = 100;
    private static final int LONGEST_STRING = 1_000_000;
    private static final int MOST_LIST_ITEMS = 100;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(LONGEST_STRING)
                    .build())
            .build();

    private final Path path;
    private final JsonParser json;
    private final RawNetwork raw;

    private NodeLinkJson(Path path, JsonParser json) {
        this.path = path;
        this.json = json;
        raw = new RawNetwork(path, NetworkFormat.NODE_LINK);
    }

    static boolean recognizes(Path path) {
        try (JsonParser json = JSON.createParser(TextFile.open(path))) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                // A scenario has neither of the last two keys; they mark a network that breaks off early.
                if (json.currentName().matches("(?i)nodes|links|edges|directed|multigraph")) {
                    return true;
                }
                json.nextToken();
                json.skipChildren();
            }
            return false;
        } catch (JsonProcessingException e) {
            // YAML may also start with a brace.
            return false;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    public static RawNetwork read(Path path) {
        try (JsonParser json = JSON.createParser(TextFile.open(path))) {
            return new NodeLinkJson(path, json).network();
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    path.toString(),
                    0,
                    "has a value past the limits of " + DEEPEST_NESTING + " levels of nesting, "
                            + Wording.count(LONGEST_STRING, "character") + " or 1,000 digits");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String fault = e.getOriginalMessage();
            String reason = fault.contains("end-of-input") ? "the file is cut off" : Wording.shorten(fault, 100);
            throw new InputException(
                    path.toString(), at.getLineNr(), "not valid JSON at column " + at.getColumnNr() + ": " + reason);
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    private RawNetwork network() throws IOException {
        Boolean directed = null;
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().toLowerCase(Locale.ROOT);
            json.nextToken();
            switch (key) {
                case "directed" -> directed = directed();
                case "graph" -> raw.crs(object(Set.of("crs")).getOrDefault("crs", ""), RawNetwork.Basis.FILE);
                case "nodes", "links", "edges" -> list(key);
                default -> json.skipChildren();
            }
        }
        // Reading to the very end also verifies a gzip checksum.
        if (json.nextToken() != null) {
            throw mistake("more JSON follows the network");
        }
        if (!Boolean.TRUE.equals(directed)) {
            raw.links.replaceAll(link -> link.goingBothWays(true));
        }
        if (directed == null) {
            raw.tally()
                    .note(
                            "link read as two-way, because the file does not say \"directed\": true",
                            0,
                            raw.links.size());
        }
        raw.metric(SpeedUnit.KMH);
        return raw;
    }

    private boolean directed() throws IOException {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw mistake("\"directed\" must be true or false");
        };
    }

    private void list(String key) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw mistake("\"" + key + "\" must be a list of objects");
        }
        while (json.nextToken() == JsonToken.START_OBJECT) {
            int line = json.currentTokenLocation().getLineNr();
            if (key.equals("nodes")) {
                raw.add(GraphAttributes.node(object(GraphAttributes.NODE_KEYS), line));
            } else {
                raw.add(GraphAttributes.link(object(GraphAttributes.LINK_KEYS), false, line));
            }
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw mistake("\"" + key + "\" must be a list of objects");
        }
    }

    private Map<String, String> object(Set<String> wanted) throws IOException {
        Map<String, String> values = new HashMap<>();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return values;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().toLowerCase(Locale.ROOT);
            json.nextToken();
            if (wanted.contains(key)) {
                values.put(key, text());
            } else {
                json.skipChildren();
            }
        }
        return values;
    }

    /** The current value. Numbers stay text, so that an id beyond 64 bits keeps every digit. */
    private String text() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> "";
            case START_OBJECT ->
                "{" + String.join(", ", object(Set.of("init", "name")).values()) + "}";
            case START_ARRAY -> items();
            case VALUE_NUMBER_FLOAT -> withoutPointZero(json.getText());
            default -> json.getText().strip();
        };
    }

    /** Python's tuples arrive as lists, and may be ids. */
    private String items() throws IOException {
        StringJoiner items = new StringJoiner(", ", "(", ")");
        for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count < MOST_LIST_ITEMS) {
                items.add(text());
            } else {
                json.skipChildren();
            }
        }
        return items.toString();
    }

    /** The id 7 becomes 7.0 on its way through a data frame. */
    private static String withoutPointZero(String number) {
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }

    private InputException mistake(String message) {
        return new InputException(path.toString(), json.currentTokenLocation().getLineNr(), message);
    }
}
