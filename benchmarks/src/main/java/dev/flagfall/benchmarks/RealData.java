package dev.flagfall.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The folder of real networks and trips, which is no part of the project. */
final class RealData {
    static final Path FOLDER = Path.of(Objects.requireNonNullElse(System.getenv("FLAGFALL_DATA"), "../shared/data"));

    private RealData() {}

    /** If a subfolder is absent, it says that what needs it is skipped. */
    static boolean has(String... subfolders) {
        for (String name : subfolders) {
            if (!Files.isDirectory(FOLDER.resolve(name))) {
                System.out.println("Skipped: " + FOLDER.resolve(name) + " is absent.");
                return false;
            }
        }
        return true;
    }
}
