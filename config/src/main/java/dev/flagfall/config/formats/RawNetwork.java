package dev.flagfall.config.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network as its file states it, in any format and with all its faults. A missing id is empty, a missing number is
 * NaN, and an unreadable one is infinite.
 *
 * @param directed null where the file does not say
 * @param crs the name of the coordinate system, or empty
 */
record RawNetwork(
        List<Node> nodes, List<Link> links, @Nullable Boolean directed, String crs) {
    record Node(String id, double x, double y, double lon, double lat, int line) {}

    /** @param lanes in one direction */
    record Link(String source, String target, double metres, double seconds, double kmh, double lanes, int line) {}
}
