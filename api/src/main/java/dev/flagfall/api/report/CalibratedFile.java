package dev.flagfall.api.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.calibration.CityFit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The scenario that {@code calibrate} writes. It is written under another name first, so a failure leaves an earlier one whole. */
public final class CalibratedFile {
    private static final String HEADING = "Written by flagfall calibrate.";

    private final Path file;

    private CalibratedFile(Path file) {
        this.file = file;
    }

    /** Refuses the file before any work is done if it cannot be written, or holds anything but an earlier calibration. */
    public static CalibratedFile open(Path path) {
        CalibratedFile target = new CalibratedFile(path.toAbsolutePath().normalize());
        if (Files.isDirectory(path)) {
            throw OutputFolder.refusal(path + " is a folder; name a file, such as " + path.resolve("city.yaml"));
        }
        try {
            if (Files.exists(path) && !isReplaceable(path)) {
                throw OutputFolder.refusal(
                        path + " would be overwritten, and is not from an earlier calibration; choose another file");
            }
            Files.createDirectories(target.folder());
            Files.delete(target.draft(""));
        } catch (IOException e) {
            throw OutputFolder.refusal(target.cannotWrite(e));
        }
        return target;
    }

    private static boolean isReplaceable(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(2 * HEADING.length()), UTF_8);
            return start.isEmpty() || start.contains("# " + HEADING);
        }
    }

    /** With the report as its heading. */
    public void write(CityFit.Result fit, CalibrationReport report) {
        Map<String, String> notes = new LinkedHashMap<>(fit.notes());
        String warnings = report.warnings().stream()
                .map(warning -> "\nWarning: " + warning)
                .collect(Collectors.joining());
        notes.put(
                "",
                HEADING + " Keys that are left out have their defaults, which flagfall show prints.\n\n" + report.text()
                        + warnings);
        try {
            Files.move(
                    draft(ScenarioText.noted(fit.scenario(), fit.settings()::has, notes, folder())), file, ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(cannotWrite(e), e);
        }
    }

    private Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    private Path draft(String text) throws IOException {
        Path draft = OutputFolder.draftOf(file);
        draft.toFile().deleteOnExit();
        return Files.writeString(draft, text);
    }

    private String cannotWrite(IOException e) {
        return "cannot write to " + folder() + ": " + OutputFolder.reason(e);
    }
}
