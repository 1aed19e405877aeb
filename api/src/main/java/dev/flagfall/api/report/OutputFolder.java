package dev.flagfall.api.report;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.journal.FolderLock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of {@code --out}. Files are written under other names first, so a failure leaves an earlier result whole. */
public final class OutputFolder {
    static final String SERIES = "series.json";
    static final String RECOMMENDED_SERIES = "recommended-series.json";

    /** What the report of a run shows beyond KPIs and series. */
    static final String DETAILS = "details.json";

    private final Path dir;
    private final ResultKind kind;
    private final List<String> names;

    /** The text of one file. */
    public interface Content {
        void writeTo(Writer file) throws IOException;
    }

    private OutputFolder(Path dir, ResultKind kind, List<String> more) {
        names = Stream.concat(more.stream(), kind.files().stream()).toList();
        this.dir = dir;
        this.kind = kind;
    }

    /** Makes the folder, and refuses it before any work is done if it cannot be written or holds other files of these names. */
    public static OutputFolder open(Path dir, ResultKind kind, Collection<Path> inputs) {
        return open(dir, kind, List.of(), inputs);
    }

    /** @param more the names of files beside those of its kind */
    static OutputFolder open(Path dir, ResultKind kind, List<String> more, Collection<Path> inputs) {
        ResultKind held = ResultKind.in(dir).orElse(null);
        if (held != null && held != kind) {
            throw refusal(dir + " holds the results of a " + held.word() + "; choose another folder");
        }
        OutputFolder folder = new OutputFolder(dir, kind, more);
        try {
            Files.createDirectories(dir);
            folder.draft("probe").close();
            Files.delete(folder.draftPath("probe"));
            for (String name : folder.names) {
                Path file = dir.resolve(name);
                if (Files.exists(file) && (held == null || isAmong(inputs, file))) {
                    throw refusal(
                            file
                                    + " would be overwritten, and is an input or not from an earlier result; choose another folder");
                }
            }
        } catch (IOException e) {
            throw refusal(folder.cannotWrite(e));
        }
        return folder;
    }

    private static boolean isAmong(Collection<Path> inputs, Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    public static InputException refusal(String message) {
        return new InputException("--out", 0, message);
    }

    public Path journal() {
        return kind.journalIn(dir);
    }

    /** Whoever writes the journal holds this. */
    public FolderLock lock() {
        try {
            return FolderLock.take(dir, ".lock")
                    .orElseThrow(() -> refusal(dir + " is in use by another flagfall process"));
        } catch (IOException e) {
            throw refusal(cannotWrite(e));
        }
    }

    /**
     * Writes a result's JSON, tables and report, and removes what is left of an earlier one.
     *
     * @param texts further files, by name
     */
    public void write(Result result, ObjectNode json, String command, Map<String, String> texts) {
        Map<String, Content> files = new LinkedHashMap<>(result.tables());
        texts.forEach((name, text) -> files.put(name, file -> file.write(text)));
        write(files, json, command);
    }

    /** Writes these files, the JSON and the report. Any other of its kind must have been {@link #draft}ed, or else it is removed. */
    void write(Map<String, Content> tables, ObjectNode json, String command) {
        Map<String, Content> files = new LinkedHashMap<>(tables);
        files.put(kind.json(), file -> Json.write(json, file));
        files.put(ResultKind.COMMAND, file -> file.write(command + "\n"));
        files.put(ResultKind.REPORT, file -> file.write(page(kind, json, command, this::draftPath)));
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                try (Writer draft = draft(file.getKey())) {
                    file.getValue().writeTo(draft);
                }
            }
            for (String name : names) {
                if (Files.exists(draftPath(name))) {
                    Files.move(draftPath(name), dir.resolve(name), ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(dir.resolve(name));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(cannotWrite(e), e);
        }
    }

    private static String page(
            ResultKind kind, ObjectNode json, @Nullable String command, Function<String, Path> files) {
        ObjectNode shown = json.deepCopy().put("command", command);
        if (kind != ResultKind.RUN) {
            Path course = files.apply(RECOMMENDED_SERIES);
            boolean hasCourse = kind == ResultKind.STUDY && json.hasNonNull("recommended") && Files.exists(course);
            return ReportPage.html(kind.word(), shown, hasCourse ? Json.readResult(course) : null);
        }
        Path series = files.apply(SERIES);
        Path details = files.apply(DETAILS);
        if (Files.exists(details)) {
            shown.set("details", Json.readResult(details));
        }
        return ReportPage.html(kind.word(), shown, Files.exists(series) ? Json.readResult(series) : null);
    }

    /** Replaces only the report of a folder that holds that kind of result. Without a command, it takes the folder's. */
    public static Path writeReport(Path dir, ResultKind kind, ObjectNode json, @Nullable String command) {
        OutputFolder folder = new OutputFolder(dir, kind, List.of());
        try {
            Path noted = dir.resolve(ResultKind.COMMAND);
            String html = page(
                    kind,
                    json,
                    command == null && Files.exists(noted)
                            ? Files.readString(noted).strip()
                            : command,
                    dir::resolve);
            try (Writer draft = folder.draft(ResultKind.REPORT)) {
                draft.write(html);
            }
            return Files.move(folder.draftPath(ResultKind.REPORT), dir.resolve(ResultKind.REPORT), ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(folder.cannotWrite(e), e);
        }
    }

    Path draftPath(String name) {
        return draftOf(dir.resolve(name));
    }

    static Path draftOf(Path file) {
        return file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".draft");
    }

    Writer draft(String name) throws IOException {
        draftPath(name).toFile().deleteOnExit();
        return Files.newBufferedWriter(draftPath(name));
    }

    private String cannotWrite(IOException e) {
        return "cannot write to " + dir + ": " + reason(e);
    }

    /** These exceptions give only a path as their message. */
    static String reason(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return "it is a file, not a folder";
        }
        if (e instanceof NoSuchFileException) {
            return "no folder can be made there";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
