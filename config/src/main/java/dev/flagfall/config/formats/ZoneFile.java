package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.ZoneTable;
import java.nio.file.Path;

/** Each node's zone, read from a table with a column for either, and an account of what was left out or assumed. */
public record ZoneFile(ZoneTable zones, ImportReport report) {

    /** Throws an {@code InputException} if a node is in two zones, or none of the network's is in any. */
    public static ZoneFile read(Path path, RoadNetwork network, int mostZones) {
        return new ZoneImport(path, network).read(mostZones);
    }
}
