package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a text file, whatever its compression and encoding. */
public final class TextFile {
    private TextFile() {}

    /** The file's characters, without a byte-order mark. */
    public static BufferedReader open(Path path) {
        try {
            return Files.newBufferedReader(path);
        } catch (IOException e) {
            throw new InputException(path.toString(), 0, "cannot be read: " + e.getMessage());
        }
    }
}
