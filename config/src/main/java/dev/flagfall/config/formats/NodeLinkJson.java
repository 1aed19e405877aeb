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
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Streams the JSON that NetworkX's {@code node_link_data} writes. */
final class NodeLinkJson {
    private static final int DEEPEST_NESTING = 100;
    private static final int LONGEST_STRING = 1_000_000;
    private static final int MOST_LIST_ITEMS = 100;
    private static final Set<String> NODE_KEYS = Set.of("id", "x", "y", "lon", "lng", "longitude", "lat", "latitude");
    private static final Set<String> LINK_KEYS = Set.of(
            "source", "target", "length", "travel_time", "speed_kph", "speed_kmph", "maxspeed", "lanes", "oneway");
    private static final Set<String> BLANKS = Set.of("", "NaN", "nan", "None");
    private static final Pattern SPEED_LIMIT = Pattern.compile("(?<![\\w:.])(\\d+(?:\\.\\d+)?) *(mph)?");
    private static final Pattern LANES = Pattern.compile("(?<![\\d.-])\\d{1,2}(\\.\\d+)?(?!\\d)");
    private static final double KMH_PER_MPH = 1.609344;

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
    private final HeapLimit limit = HeapLimit.of(400, "nodes and links");
    private final List<RawNetwork.Node> nodes = new ArrayList<>();
    private final List<RawNetwork.Link> links = new ArrayList<>();

    private NodeLinkJson(Path path, JsonParser json) {
        this.path = path;
        this.json = json;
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

    static RawNetwork read(Path path) {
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
        String crs = "";
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().toLowerCase(Locale.ROOT);
            json.nextToken();
            switch (key) {
                case "directed" -> directed = directed();
                case "graph" -> crs = object(Set.of("crs")).getOrDefault("crs", "");
                case "nodes", "links", "edges" -> list(key);
                default -> json.skipChildren();
            }
        }
        // Reading to the very end also verifies a gzip checksum.
        if (json.nextToken() != null) {
            throw mistake("more JSON follows the network");
        }
        return new RawNetwork(nodes, links, directed, crs);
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
                nodes.add(node(object(NODE_KEYS), line));
            } else {
                links.add(link(object(LINK_KEYS), line));
            }
            limit.check(path, (long) nodes.size() + links.size());
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw mistake("\"" + key + "\" must be a list of objects");
        }
    }

    private static RawNetwork.Node node(Map<String, String> values, int line) {
        return new RawNetwork.Node(
                values.getOrDefault("id", ""),
                number(values, "x"),
                number(values, "y"),
                number(values, "lon", "lng", "longitude"),
                number(values, "lat", "latitude"),
                line);
    }

    private static RawNetwork.Link link(Map<String, String> values, int line) {
        double kmh = number(values, "speed_kph", "speed_kmph");
        return new RawNetwork.Link(
                values.getOrDefault("source", ""),
                values.getOrDefault("target", ""),
                number(values, "length"),
                number(values, "travel_time"),
                Double.isNaN(kmh) || kmh == 0 ? speedLimit(values.getOrDefault("maxspeed", "")) : kmh,
                lanes(values),
                line);
    }

    /** OpenStreetMap counts the lanes of a two-way street in both directions together. */
    private static double lanes(Map<String, String> values) {
        double lanes = LANES.matcher(values.getOrDefault("lanes", ""))
                .results()
                .mapToDouble(count -> Double.parseDouble(count.group()))
                .average()
                .orElse(Double.NaN);
        return values.getOrDefault("oneway", "").matches("(?i)false|no|0") ? lanes / 2 : lanes;
    }

    /** NaN if no key has a value. Infinite if the value is no number, so that it cannot pass for a missing one. */
    private static double number(Map<String, String> values, String... keys) {
        for (String key : keys) {
            String text = values.getOrDefault(key, "");
            if (!BLANKS.contains(text)) {
                double number = Numbers.plain(text);
                return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
            }
        }
        return Double.NaN;
    }

    /** In km/h, or NaN. A link that was merged from several streets lists the limit of each. */
    private static double speedLimit(String text) {
        return SPEED_LIMIT
                .matcher(text)
                .results()
                .mapToDouble(limit -> Double.parseDouble(limit.group(1)) * (limit.group(2) == null ? 1 : KMH_PER_MPH))
                .average()
                .orElse(Double.NaN);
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
