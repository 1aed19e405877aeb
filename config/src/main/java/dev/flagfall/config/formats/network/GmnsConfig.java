package dev.flagfall.config.formats.network;

import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Path;

/** The one row in which GMNS states its units and coordinate system. */
final class GmnsConfig {
    private GmnsConfig() {}

    static void read(Path path, RawNetwork raw) {
        try (Table table = Table.open(path, raw.tally(), "datasetname", "longlength", "speed", "crs")) {
            table.allowShortRows();
            if (!table.next()) {
                throw table.refusal("has no row of units below its header");
            }
            String length = table.text(table.header().column("longlength"));
            String speed = table.text(table.header().column("speed"));
            String crs = table.text(table.header().column("crs"));
            raw.crs(crs, RawNetwork.Basis.FILE);
            StatedUnits.tell(raw, column -> switch (column) {
                case LENGTH -> Header.letters(length);
                case SPEED -> Header.letters(speed);
                default -> "";
            });
            raw.explain(
                    NetworkFiles.name(path),
                    "long_length = " + Wording.quote(length) + ", speed = " + Wording.quote(speed) + ", crs = "
                            + Wording.quote(crs));
        }
    }
}
