package dev.flagfall.config.formats.network;

import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.formats.GraphAttributes;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.Xml;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** GraphML, with the attributes that OSMnx writes. */
final class GraphMl {
    private static final int MOST_KEYS = 1000;

    private final Xml xml;
    private final RawNetwork raw;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> nodeDefaults = new HashMap<>();
    private final Map<String, String> edgeDefaults = new HashMap<>();
    private boolean directed = true;

    private GraphMl(Xml xml, RawNetwork raw) {
        this.xml = xml;
        this.raw = raw;
    }

    static RawNetwork read(Path path) {
        RawNetwork raw = new RawNetwork(path, NetworkFormat.GRAPHML);
        raw.metric(SpeedUnit.KMH);
        try (Xml xml = Xml.open(path)) {
            GraphMl graph = new GraphMl(xml, raw);
            while (xml.next()) {
                graph.element();
            }
        }
        return raw;
    }

    private void element() {
        int line = xml.line();
        switch (xml.name()) {
            case "key" -> key();
            case "graph" -> directed = !xml.attribute("edgedefault").equals("undirected");
            case "node" -> raw.add(GraphAttributes.node(values(nodeDefaults, Map.of("id", xml.attribute("id"))), line));
            case "edge" -> {
                String own = xml.attribute("directed");
                boolean twoWay = own.isEmpty() ? !directed : own.equals("false") || own.equals("0");
                Map<String, String> ends = Map.of("source", xml.attribute("source"), "target", xml.attribute("target"));
                raw.add(GraphAttributes.link(values(edgeDefaults, ends), twoWay, line));
            }
            case "hyperedge" -> raw.tally().drop("hyperedge, which is no link between two nodes", line);
            case "data" -> {
                if ("crs".equals(names.get(xml.attribute("key")))) {
                    raw.crs(xml.text(), RawNetwork.Basis.FILE);
                }
            }
            default -> {}
        }
    }

    private void key() {
        String id = xml.attribute("id");
        String owner = xml.attribute("for");
        String name = (xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name")).toLowerCase(Locale.ROOT);
        if (!GraphAttributes.NODE_KEYS.contains(name)
                && !GraphAttributes.LINK_KEYS.contains(name)
                && !name.equals("crs")) {
            return;
        }
        names.put(id, name);
        if (names.size() > MOST_KEYS) {
            throw xml.mistake(
                    "declares more than the limit of " + MOST_KEYS + " keys for the attributes that are read");
        }
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.name().equals("default")) {
                String value = xml.text();
                if (!owner.equals("edge")) {
                    nodeDefaults.put(name, value);
                }
                if (!owner.equals("node")) {
                    edgeDefaults.put(name, value);
                }
            }
        }
    }

    /** The current element's data, between its defaults and what its own attributes say. */
    private Map<String, String> values(Map<String, String> defaults, Map<String, String> own) {
        Map<String, String> values = new HashMap<>(defaults);
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            String name = xml.name().equals("data") ? names.get(xml.attribute("key")) : null;
            if (name != null) {
                values.put(name, xml.text());
            } else if (xml.name().equals("graph")) {
                throw xml.mistake("has a graph inside a node or an edge, which is not supported");
            }
        }
        values.putAll(own);
        return values;
    }
}
