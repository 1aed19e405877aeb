package dev.flagfall.config.formats.osm;

import java.util.Map;

/** Takes the objects of an OpenStreetMap file in the file's order. Lines are 0 in a binary file. */
interface OsmObjects {
    /** Whether {@link #node} is to be called for this one. Most are not on a road, and need not be decoded. */
    boolean wantsNode(long id);

    void node(long id, double lon, double lat, Map<String, String> tags, int line);

    /** Whether {@link #way} and {@link #relation} are to be called at all. */
    boolean wantsWays();

    void way(long id, long[] nodes, Map<String, String> tags, int line);

    /** The position that a way gives for one of its nodes, as some exports do in place of the node. */
    void position(long id, double lon, double lat);

    void relation(Map<String, String> tags);
}
