package dev.flagfall.config.formats.network;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Path;

/** A file that goes with a network, read on its own. */
public record NetworkPart(NetworkFormat format, long rows, ImportReport report) {
    /** The file must be of the kind {@code NETWORK_PART}. */
    public static NetworkPart read(Path path) {
        NetworkFormat format = NetworkFormat.of(path).orElseThrow();
        RawNetwork raw = new RawNetwork(path, format);
        switch (format) {
            case LINK_FLOWS -> {
                FlowFile flows = FlowFile.read(path);
                return new NetworkPart(format, flows.rows().size(), flows.report());
            }
            case GMNS_CONFIG -> {
                GmnsConfig.read(path, raw);
                return new NetworkPart(format, 1, raw.tally().report("the units of a GMNS network"));
            }
            case LINK_TIMES ->
                throw new InputException(
                        path.toString(),
                        0,
                        "looks like the times of links for each hour of the day, which are not read: "
                                + "a link has one free-flow time, and speeds by hour are fitted to trip records");
            default -> {
                long nodes = NodeFile.read(path, raw);
                return new NetworkPart(
                        format, nodes, raw.tally().report(Wording.count(nodes, "node") + ", for a file of links"));
            }
        }
    }
}
