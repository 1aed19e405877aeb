package dev.flagfall.api.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What an output folder can hold, and the names of its files. */
public enum ResultKind {
    RUN("kpis.json", "kpis.csv", "series.json", "series.csv", "scenario.yaml"),
    COMPARISON("comparison.json", "comparison.csv", "scenario-a.yaml", "scenario-b.yaml"),
    SWEEP("sweep.json", "sweep.csv"),
    STUDY(
            "study.json",
            "evaluations.csv",
            "front.csv",
            "schedule.csv",
            "recommended.csv",
            "trade-off.csv",
            "recommended.yaml",
            "recommended-series.csv",
            "recommended-series.json",
            "study.resolved.yaml");

    public static final String REPORT = "report.html";

    /** It is kept out of the JSON, which depends only on the input and the seed. */
    public static final String COMMAND = "reproduce.txt";

    /** Separated by spaces, since an enum's fields must not be mutable. */
    private final String files;

    ResultKind(String... files) {
        this.files = String.join(" ", files);
    }

    /** All but its journal, and a run's files that depend on its model. The first is its JSON. */
    List<String> files() {
        return List.of((files + " " + COMMAND + " " + REPORT).split(" "));
    }

    public String json() {
        return files().get(0);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Only sweeps and studies have one. */
    public Path journalIn(Path dir) {
        return dir.resolve(word() + ".journal");
    }

    /** What a folder holds, whole or in part. */
    public static Optional<ResultKind> in(Path dir) {
        return Stream.of(STUDY, SWEEP)
                .filter(kind -> Files.exists(kind.journalIn(dir)))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(kind -> isOurs(dir.resolve(kind.json())))
                        .findFirst());
    }

    /** A user's own JSON of that name may have a version too, but not beside our CSV. */
    private static boolean isOurs(Path json) {
        String csv = json.endsWith(STUDY.json())
                ? "evaluations.csv"
                : String.valueOf(json.getFileName()).replace(".json", ".csv");
        try (Stream<String> lines = Files.lines(json, ISO_8859_1)) {
            return lines.limit(2).anyMatch(line -> line.contains("\"formatVersion\""))
                    && (json.endsWith(RUN.json()) || Files.exists(json.resolveSibling(csv)));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
