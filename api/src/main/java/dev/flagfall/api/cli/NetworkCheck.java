package dev.flagfall.api.cli;

import dev.flagfall.api.setup.FileFacts;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.LinkFile;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.NetworkImport;
import dev.flagfall.config.formats.network.NetworkPart;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.scenario.City;
import dev.flagfall.config.scenario.Settings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code check} says of networks and origin-destination tables. It keeps the last network, for the files after it. */
final class NetworkCheck {
    private final List<String> assignments;
    private @Nullable NetworkImport last;

    /** Of the assignments, only those that say how to read a network count. */
    NetworkCheck(List<String> assignments) {
        this.assignments = assignments.stream()
                .filter(assignment -> assignment.toLowerCase(Locale.ROOT).startsWith("city.format"))
                .toList();
    }

    NetworkImport open(Path path) {
        City city = Settings.empty()
                .with("--network", List.of("city.network=" + path))
                .with("--set", assignments)
                .bind()
                .city();
        last = NetworkReader.open(path, city.format());
        return last;
    }

    /** The last network as a market drives on it, or null if there was none. */
    @Nullable
    NetworkFile drivable() {
        return last == null ? null : last.drivable();
    }

    /** A TNTP network is meant for models of flow, and one without positions can serve no other. */
    void network(String file, Map<String, Object> facts, PrintWriter text) {
        NetworkImport network = open(Path.of(file));
        if (network.format() != NetworkFormat.TNTP && network.hasPositions()) {
            NetworkFile drivable = network.drivable();
            facts.putAll(FileFacts.of(drivable));
            ImportText.print(file, drivable.report(), text);
            return;
        }
        LinkFile written = network.asWritten();
        facts.putAll(FileFacts.of(written));
        ImportText.print(file, written.report(), text);
        try {
            NetworkFile drivable = network.drivable();
            facts.put("market", FileFacts.of(drivable));
            text.printf(
                    Locale.US,
                    "  A market drives on %,d of the nodes and %,d of the links.%n",
                    drivable.network().nodes(),
                    drivable.network().links());
        } catch (InputException e) {
            text.println("  It cannot run a market: it "
                    + e.problems().get(0).message().lines().findFirst().orElse("") + ".");
        }
    }

    void part(String file, Map<String, Object> facts, PrintWriter text) {
        NetworkPart part = NetworkPart.read(Path.of(file));
        facts.put("kind", "networkPart");
        facts.put("rows", part.rows());
        FileFacts.add(part.report(), facts);
        ImportText.print(file, part.report(), text);
    }

    void table(String file, Map<String, Object> facts, PrintWriter text) {
        OdFile table = OdFile.read(Path.of(file));
        if (last != null) {
            table = table.on(last.asWritten().network());
        }
        facts.putAll(FileFacts.of(table));
        ImportText.print(file, table.report(), text);
    }
}
