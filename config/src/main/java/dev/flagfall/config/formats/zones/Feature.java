package dev.flagfall.config.formats.zones;

import java.util.List;
import java.util.Map;

/**
 * An area with its attributes, as a file has it.
 *
 * @param attributes in the file's order
 * @param rings each is x, y, x, y and so on. A point is inside if an odd number of them surround it. There are none
 *     where the feature is no polygon
 */
public record Feature(Map<String, String> attributes, List<double[]> rings) {
    /** The attribute that holds a GeoJSON feature's own {@code id}. */
    public static final String OWN_ID = "feature id";
}
