package dev.flagfall.config.formats.network;

import static dev.flagfall.config.formats.NetworkColumn.LAT;
import static dev.flagfall.config.formats.NetworkColumn.LON;
import static dev.flagfall.config.formats.NetworkColumn.NODE_ID;
import static dev.flagfall.config.formats.NetworkColumn.NODE_TYPE;
import static dev.flagfall.config.formats.NetworkColumn.X;
import static dev.flagfall.config.formats.NetworkColumn.Y;
import static dev.flagfall.config.formats.NetworkColumn.ZONE;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.InputException;
import dev.flagfall.config.city.Axes;
import dev.flagfall.config.formats.NetworkColumns;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file of nodes: a table, with or without a header, GeoJSON points, or a shapefile of links. */
final class NodeFile {
    private static final Pattern CENTROID = Pattern.compile("(?i).*centroid.*");
    private static final Pattern YES = Pattern.compile("(?i)1(\\.0)?|true|yes");

    private NodeFile() {}

    /** Adds the nodes to a network, and returns how many the file has. */
    static long read(Path path, RawNetwork raw) {
        if (LinkShapes.isOne(path)) {
            return LinkShapes.read(path, raw);
        }
        if (NetworkFormat.of(path).equals(Optional.of(NetworkFormat.NODE_POINTS))) {
            raw.explain(NetworkFiles.name(path), "nodes, as GeoJSON points");
            return points(path, raw);
        }
        Sheet sheet = Sheet.of(path);
        boolean titled = sheet.header().isPresent();
        NetworkColumns columns = titled ? sheet.columns() : NetworkColumns.byPosition(List.of(NODE_ID, X, Y));
        if (sheet.header().width() < 3 || !(columns.has(X, Y) || columns.has(LON, LAT))) {
            throw new InputException(
                    path.toString(),
                    sheet.header().line(),
                    "a table of nodes needs an id, and x and y or lon and lat; "
                            + sheet.header().describe());
        }
        raw.explain(
                NetworkFiles.name(path),
                "nodes, with " + (columns.has(NODE_ID) ? "" : "id = column 1, ")
                        + columns.describe(NODE_ID, LON, LAT, X, Y, ZONE));
        if (!titled) {
            raw.axes(Axes.LON_LAT, RawNetwork.Basis.CUSTOM);
        }
        Pattern centroid = columns.name(NODE_TYPE).endsWith("centroid") ? YES : CENTROID;
        return sheet.forEach(
                columns,
                raw.tally(),
                row -> raw.add(new RawNetwork.Node(
                        row.id(Math.max(0, columns.at(NODE_ID))),
                        row.coordinate(X),
                        row.coordinate(Y),
                        row.coordinate(LON),
                        row.coordinate(LAT),
                        row.text(ZONE).isEmpty() ? "" : row.id(ZONE),
                        centroid.matcher(row.text(NODE_TYPE)).matches(),
                        row.line())));
    }

    private static long points(Path path, RawNetwork raw) {
        try (JsonParser json = new ObjectMapper().createParser(TextFile.open(path))) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        raw.add(point(json));
                    }
                } else if (key.equals("crs") && json.currentToken() == JsonToken.START_OBJECT) {
                    raw.crs(
                            json.<JsonNode>readValueAsTree()
                                    .at("/properties/name")
                                    .asText(),
                            RawNetwork.Basis.FILE);
                } else {
                    json.skipChildren();
                }
            }
            return raw.nodes().size();
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new InputException(path.toString(), line, "is cut off, or not valid GeoJSON");
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    private static RawNetwork.Node point(JsonParser json) throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        JsonNode feature = json.readValueAsTree();
        List<String> names = new ArrayList<>();
        feature.path("properties").fieldNames().forEachRemaining(names::add);
        int idAt = NetworkColumns.of(names).at(NODE_ID);
        JsonNode id = idAt < 0 ? feature.path("id") : feature.path("properties").path(names.get(idAt));
        return RawNetwork.Node.at(
                id.isNull() ? "" : NumberStyle.POINT.id(id.asText()),
                feature.at("/geometry/coordinates/0").asDouble(Double.NaN),
                feature.at("/geometry/coordinates/1").asDouble(Double.NaN),
                line);
    }
}
