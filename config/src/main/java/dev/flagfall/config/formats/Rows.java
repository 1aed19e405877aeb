package dev.flagfall.config.formats;

/** A cursor over the rows of a table, in whatever form it is stored. */
interface Rows extends AutoCloseable {
    /** Moves to the next row that is not empty. False at the end. */
    boolean next();

    /** Where the row starts, counted from 1. */
    int line();

    /** How many cells the row has. None where its quotes are broken. */
    int width();

    /** The cell, trimmed and without its quotes. */
    String text(int column);

    /** The row as it is written, for messages. */
    String written();

    /** The cell's value if it needs no parsing or is a plain decimal with that mark, and otherwise NaN. */
    double plain(int column, char decimalMark);

    /** Seconds since 1970 if the cell is stored as a timestamp, and otherwise {@link Table#NO_TIME}. */
    default long second(int column) {
        return Table.NO_TIME;
    }

    default boolean isUtc(int column) {
        return false;
    }

    /** The index of the last cell that is not empty, or -1. */
    default int lastFilled() {
        int last = width() - 1;
        while (last >= 0 && text(last).isEmpty()) {
            last--;
        }
        return last;
    }

    @Override
    void close();
}
