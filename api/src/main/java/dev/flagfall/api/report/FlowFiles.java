package dev.flagfall.api.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.simulation.assignment.AssignmentModel;
import dev.flagfall.simulation.assignment.Flows;
import dev.flagfall.simulation.assignment.Spread;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An assignment's links and paths as files. */
final class FlowFiles {
    private static final List<String> LINK_COLUMNS = List.of(
            "key",
            "id",
            "from",
            "to",
            "flow",
            "driverFlow",
            "fleetFlow",
            "capacity",
            "volumeToCapacity",
            "time",
            "cost",
            "subsidy");
    private static final List<String> PATH_COLUMNS = List.of(
            "class",
            "origin",
            "destination",
            "flow",
            "time",
            "unfairness",
            "fare",
            "compensation",
            "subsidy",
            "nodes",
            "links");

    private final AssignmentModel model;
    private final LinkNetwork network;
    private final List<Flows.Link> loaded;

    FlowFiles(AssignmentModel model) {
        this.model = model;
        network = model.network();
        loaded = model.flows().links();
    }

    private String id(int node) {
        return network.nodes().get(node).id();
    }

    private List<Object> cells(int number) {
        LinkNetwork.Link link = network.links().get(number);
        Flows.Link load = loaded.get(number);
        return List.of(
                model.linkKeys().get(number),
                link.id(),
                id(link.from()),
                id(link.to()),
                load.flow(),
                load.drivers(),
                load.fleet(),
                link.capacity(),
                load.volumeToCapacity(),
                load.time(),
                load.cost(),
                load.subsidy());
    }

    void links(Writer file) throws IOException {
        try (Rows rows = Rows.csv(file, LINK_COLUMNS)) {
            for (int link = 0; link < loaded.size(); link++) {
                rows.add(cells(link));
            }
        }
    }

    void paths(Writer file) throws IOException {
        try (Rows rows = Rows.csv(file, PATH_COLUMNS)) {
            model.flows().driverPaths().forEach(path -> rows.add(cells("drivers", path)));
            model.flows().fleetPaths().forEach(path -> rows.add(cells("fleet", path)));
        }
    }

    private List<Object> cells(String kind, Flows.Path path) {
        StringBuilder nodes = new StringBuilder(id(path.origin()));
        path.links()
                .forEach(link ->
                        nodes.append(' ').append(id(network.links().get(link).to())));
        List<String> keys =
                path.links().intStream().mapToObj(model.linkKeys()::get).toList();
        return List.of(
                kind,
                id(path.origin()),
                id(path.destination()),
                path.flow(),
                path.time(),
                path.unfairness(),
                path.fare(),
                path.compensation(),
                path.subsidy(),
                nodes.toString(),
                String.join(" ", keys));
    }

    void unfairness(Writer file) throws IOException {
        List<Double> values = new Spread(model.flows().fleetPaths(), Flows.Path::unfairness).percentiles();
        try (Rows rows = Rows.csv(file, List.of("percentile", "unfairness"))) {
            for (int percent = 0; percent < values.size(); percent++) {
                rows.add(List.of(percent, values.get(percent)));
            }
        }
    }

    /** White space parts the fields of that format, so any within an id becomes an underscore. */
    void tntp(Writer file) throws IOException {
        file.write("From\tTo\tVolume\tCost\n");
        for (int number = 0; number < loaded.size(); number++) {
            LinkNetwork.Link link = network.links().get(number);
            for (int node : List.of(link.from(), link.to())) {
                file.write(id(node).replaceAll("\\s", "_") + "\t");
            }
            file.write(loaded.get(number).flow() + "\t" + loaded.get(number).cost() + "\n");
        }
    }

    private Stream<LinkNetwork.Node> ends(LinkNetwork.Link link) {
        return Stream.of(link.from(), link.to()).map(network.nodes()::get);
    }

    boolean hasCoordinates() {
        return network.nodes().stream().anyMatch(node -> !Double.isNaN(node.x()));
    }

    /** In degrees where those are known. Otherwise it is in the plane, which a null {@code crs} tells readers. */
    void geoJson(Writer file) throws IOException {
        boolean degrees = network.nodes().stream().anyMatch(node -> !Double.isNaN(node.lon()));
        try (JsonGenerator json = new JsonFactory().createGenerator(file)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeNumberField("formatVersion", Json.FORMAT_VERSION);
            if (!degrees) {
                json.writeNullField("crs");
            }
            json.writeArrayFieldStart("features");
            for (int link = 0; link < loaded.size(); link++) {
                List<double[]> line = ends(network.links().get(link))
                        .map(node ->
                                degrees ? new double[] {node.lon(), node.lat()} : new double[] {node.x(), node.y()})
                        .toList();
                feature(json, line, cells(link));
            }
        }
    }

    private static void feature(JsonGenerator json, List<double[]> line, List<Object> cells) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        if (line.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", "LineString");
            json.writeArrayFieldStart("coordinates");
            for (double[] point : line) {
                json.writeArray(point, 0, point.length);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeObjectFieldStart("properties");
        for (int i = 0; i < cells.size(); i++) {
            json.writeObjectField(LINK_COLUMNS.get(i), cells.get(i));
        }
        json.writeEndObject();
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
