package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.Table;

/** Reads one end of each trip from a table. It tallies the row as dropped when it fails. */
interface End {
    int NONE = -1;

    /** Takes the end from the current row. False where it is missing. */
    boolean read(Table row);

    /**
     * The node of the end just read, or {@link #NONE}. Without a network, it is 0.
     *
     * @param draw random bits, which choose among the nodes of a zone
     * @param other a node to avoid where there is a choice
     */
    int node(long draw, int other);

    /** Another draw of the node that was just found, where there is a choice. */
    default int redraw(int found, long draw, int other) {
        return found;
    }

    /** Whether that node was found with latitude and longitude in each other's place. */
    default boolean wasSwapped() {
        return false;
    }
}
