package dev.flagfall.config.formats.zones;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** The features of GeoJSON (RFC 7946): a collection, a single one, or one to a line. Members may be in any order. */
public final class GeoJson {
    /** What a feature costs beside its points, counted in points. */
    private static final int POINTS_PER_ATTRIBUTE = 8;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(100)
                    .maxStringLength(1_000_000)
                    .build())
            .build();

    private final JsonParser json;
    private final LongConsumer limit;
    private final List<Feature> features = new ArrayList<>();
    private String crs = "";
    private long points;

    private GeoJson(JsonParser json, LongConsumer limit) {
        this.json = json;
        this.limit = limit;
    }

    /** Tells {@code limit} how many points it holds as they grow, so that it can throw. */
    public static GeoJson read(Reader text, LongConsumer limit) throws IOException {
        try (JsonParser json = JSON.createParser(text)) {
            GeoJson file = new GeoJson(json, limit);
            while (json.nextToken() == JsonToken.START_OBJECT) {
                file.object();
            }
            return file;
        }
    }

    public List<Feature> features() {
        return features;
    }

    /** The name in a {@code crs} member, which the format had until 2016, or else empty. */
    public String crs() {
        return crs;
    }

    /** A feature, or a collection of them. */
    private void object() throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        List<double[]> rings = new ArrayList<>();
        String id = "";
        boolean isFeature = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            JsonToken value = json.nextToken();
            isFeature |= member.equals("geometry");
            if (member.equals("features") && value == JsonToken.START_ARRAY) {
                eachObject(this::object);
            } else if (member.equals("geometry") && value == JsonToken.START_OBJECT) {
                geometry(rings);
            } else if (member.equals("properties") && value == JsonToken.START_OBJECT) {
                scalars(attributes);
            } else if (member.equals("crs") && value == JsonToken.START_OBJECT) {
                crsName();
            } else if (member.equals("id") && value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                id = json.getText();
            } else {
                json.skipChildren();
            }
        }
        if (!id.isEmpty()) {
            attributes.putIfAbsent(Feature.OWN_ID, id);
        }
        if (isFeature) {
            grow(POINTS_PER_ATTRIBUTE);
            features.add(new Feature(attributes, rings));
        }
    }

    private void geometry(List<double[]> rings) throws IOException {
        List<double[]> found = new ArrayList<>();
        String type = "";
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            JsonToken value = json.nextToken();
            if (member.equals("coordinates") && value == JsonToken.START_ARRAY) {
                coordinates(found, new DoubleArrayList());
            } else if (member.equals("geometries") && value == JsonToken.START_ARRAY) {
                eachObject(() -> geometry(rings));
            } else {
                type = member.equals("type") ? json.getText() : type;
                json.skipChildren();
            }
        }
        if (type.endsWith("Polygon")) {
            rings.addAll(found);
        }
    }

    /** An array is a position, which joins {@code ring}, or holds arrays. One that holds positions is a ring. */
    private void coordinates(List<double[]> rings, DoubleArrayList ring) throws IOException {
        JsonToken token = json.nextToken();
        if (token.isNumeric()) {
            ring.add(json.getDoubleValue());
            json.nextToken();
            ring.add(json.getDoubleValue());
            grow(1);
            do {
                token = json.nextToken();
            } while (token.isNumeric());
        } else {
            DoubleArrayList inner = new DoubleArrayList();
            for (; token == JsonToken.START_ARRAY; token = json.nextToken()) {
                coordinates(rings, inner);
            }
            if (!inner.isEmpty()) {
                rings.add(inner.toDoubleArray());
            }
        }
        if (token != JsonToken.END_ARRAY) {
            throw new JsonParseException(json, "expected only numbers and arrays in \"coordinates\"");
        }
    }

    private void crsName() throws IOException {
        Map<String, String> properties = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            if (json.nextToken() == JsonToken.START_OBJECT) {
                scalars(properties);
            }
            json.skipChildren();
        }
        crs = properties.containsKey("code") ? "EPSG:" + properties.get("code") : properties.getOrDefault("name", "");
    }

    private void scalars(Map<String, String> into) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                grow(POINTS_PER_ATTRIBUTE + json.getTextLength() / 8);
                into.put(name, json.getText().strip());
            }
            json.skipChildren();
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private void eachObject(Step step) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                step.run();
            } else {
                json.skipChildren();
            }
        }
    }

    private void grow(int more) {
        points += more;
        limit.accept(points);
    }
}
