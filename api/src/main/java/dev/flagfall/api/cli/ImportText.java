package dev.flagfall.api.cli;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;

/** Tells what was read from a user's files, what was dropped, and what was derived. */
final class ImportText {
    private ImportText() {}

    static void printFiles(Setup setup, PrintWriter to) {
        setup.inputs().reports().forEach((title, report) -> print(title, report, to));
    }

    static String of(Setup setup) {
        StringWriter text = new StringWriter();
        print(setup, new PrintWriter(text));
        return text.toString();
    }

    static void print(Setup setup, PrintWriter to) {
        printFiles(setup, to);
        if (!setup.inputs().derived().isEmpty()) {
            print(setup.inputs().derived(), to);
        }
        if (!setup.scenario().files().isEmpty()) {
            to.println();
        }
    }

    static void print(String title, ImportReport report, PrintWriter to) {
        to.println(title + ": " + report.summary());
        for (ImportReport.Reading reading : report.readings()) {
            to.println("  " + reading.name() + ": " + reading.meaning());
        }
        for (ImportReport.Entry entry : report.entries()) {

            to.printf(
                    Locale.ROOT,
                    "  %,9d %-8s %s%s%n",
                    entry.count(),
                    entry.dropped() ? "dropped:" : "kept:",
                    entry.cause(),
                    entry.where());
        }
    }

    private static void print(List<Derived> derived, PrintWriter to) {
        to.println("Derived from the records (change any with --set):");
        int width = derived.stream()
                .mapToInt(each -> assignment(each).length())
                .max()
                .orElseThrow();
        for (Derived each : derived) {
            String assignment = assignment(each);
            to.println("  " + assignment + " ".repeat(width - assignment.length() + 2) + each.reason());
        }
        to.println("Other keys keep their values or defaults, which flagfall show prints given the same options.");
    }

    /** Ready to paste into a shell. */
    private static String assignment(Derived derived) {
        return derived.key() + "=" + derived.value().replace(' ', 'T');
    }
}
