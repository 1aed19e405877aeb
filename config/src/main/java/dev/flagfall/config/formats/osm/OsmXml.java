package dev.flagfall.config.formats.osm;

import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.Xml;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Streams OpenStreetMap XML, as the API, Overpass, Osmium and JOSM write it. */
final class OsmXml {
    /** The API allows a way 2,000 nodes, but converted data can have more. */
    static final int MOST_PARTS = 100_000;

    private final Xml xml;
    private final OsmObjects objects;
    private final LongArrayList nodes = new LongArrayList();
    private final Map<String, String> tags = new HashMap<>();

    private OsmXml(Xml xml, OsmObjects objects) {
        this.xml = xml;
        this.objects = objects;
    }

    static void scan(Path path, OsmObjects objects) {
        try (Xml xml = Xml.open(path)) {
            OsmXml osm = new OsmXml(xml, objects);
            while (xml.next()) {
                if (xml.depth() == 2
                        && !xml.attribute("action").equals("delete")
                        && !xml.attribute("visible").equals("false")) {
                    osm.object();
                }
            }
        }
    }

    private void object() {
        int line = xml.line();
        String name = xml.name();
        if (name.equals("node") && objects.wantsNode(id("id"))) {
            long id = id("id");
            double lon = degrees("lon");
            double lat = degrees("lat");
            readParts();
            objects.node(id, lon, lat, tags, line);
        } else if (name.equals("way") && objects.wantsWays()) {
            long id = id("id");
            readParts();
            objects.way(id, nodes.toLongArray(), tags, line);
        } else if (name.equals("relation") && objects.wantsWays()) {
            readParts();
            objects.relation(tags);
        } else if (name.equals("remark")) {
            // Overpass ends a download that failed halfway with such a remark, and leaves the XML valid.
            String remark = xml.text();
            if (remark.contains("runtime error")) {
                throw xml.mistake("is incomplete; its server wrote: " + Wording.shorten(remark, 100));
            }
        }
    }

    private void readParts() {
        nodes.clear();
        tags.clear();
        while (xml.nextWithin(2)) {
            if (xml.name().equals("tag")) {
                tags.put(xml.attribute("k"), xml.attribute("v"));
            } else if (xml.name().equals("nd") && xml.depth() == 3) {
                nodes.add(id("ref"));
                if (!xml.attribute("lat").isEmpty()) {
                    objects.position(id("ref"), degrees("lon"), degrees("lat"));
                }
            }
            if (nodes.size() + tags.size() > MOST_PARTS) {
                throw xml.mistake(
                        "has an object with more than the limit of " + Wording.number(MOST_PARTS) + " nodes and tags");
            }
        }
    }

    private long id(String attribute) {
        try {
            return Long.parseLong(xml.attribute(attribute));
        } catch (NumberFormatException e) {
            throw xml.mistake(
                    "expected a whole number as " + attribute + ", not " + Wording.quote(xml.attribute(attribute)));
        }
    }

    private double degrees(String attribute) {
        return NumberStyle.UNKNOWN.number(xml.attribute(attribute));
    }
}
