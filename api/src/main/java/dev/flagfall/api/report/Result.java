package dev.flagfall.api.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** What a comparison, a sweep or a study found. As a record, it is also its own JSON. */
public interface Result {
    List<String> warnings();

    /** The main figures, as text. */
    void print(PrintWriter out);

    /** Its CSV files, by name. */
    Map<String, OutputFolder.Content> tables();
}
