package dev.flagfall.config.formats;

import dev.flagfall.config.city.LinkNetwork;
import java.util.Map;

/**
 * A network as its file states it, with an account of how it was read and of the faulty records left out.
 *
 * @param counts as {@link NetworkImport#counts}
 */
public record LinkFile(LinkNetwork network, Map<String, Long> counts, ImportReport report) {}
