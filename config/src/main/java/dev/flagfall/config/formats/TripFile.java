package dev.flagfall.config.formats;

import dev.flagfall.config.city.TripTable;
import java.time.LocalDateTime;

/**
 * Trip records read from one file or several, with an account of what was left out.
 *
 * @param trips in order of pickup, and else in the files' order. It is empty where they were read without a network,
 *     and holds fewer than {@code kept} where days were folded into a typical one
 * @param rows the rows below the headers that are not empty: those kept and those dropped
 * @param first the earliest pickup kept, as it was recorded and however stray its date
 * @param last the latest such pickup
 */
public record TripFile(
        TripTable trips, long rows, long kept, LocalDateTime first, LocalDateTime last, ImportReport report) {}
