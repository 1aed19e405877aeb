package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import java.nio.file.Path;

/** A road network read from a file, with an account of what was left out. */
public final class NetworkFile {
    private final RoadNetwork network;
    private final Projection projection;
    private final int nodesInFile;
    private final int linksInFile;
    private final ImportReport report;

    NetworkFile(RoadNetwork network, Projection projection, int nodesInFile, int linksInFile, ImportReport report) {
        this.network = network;
        this.projection = projection;
        this.nodesInFile = nodesInFile;
        this.linksInFile = linksInFile;
        this.report = report;
    }

    /** Reads NetworkX node-link JSON, or throws an {@code InputException}. */
    public static NetworkFile read(Path path) {
        FileKind.NETWORK.require(path);
        return new NetworkImport(path, NodeLinkJson.read(path)).finish();
    }

    /** The largest strongly connected part, in planar metres. */
    public RoadNetwork network() {
        return network;
    }

    public int nodesInFile() {
        return nodesInFile;
    }

    /** A link of an undirected file counts once here, and twice in {@link #network}. */
    public int linksInFile() {
        return linksInFile;
    }

    public ImportReport report() {
        return report;
    }

    Projection projection() {
        return projection;
    }
}
