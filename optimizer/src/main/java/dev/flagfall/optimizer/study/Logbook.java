package dev.flagfall.optimizer.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.config.InputException;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.journal.JournalFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a study has found, in memory and in a journal if it has one. Safe to share between threads. */
public final class Logbook {
    private static final JournalFile.Format FORMAT = new JournalFile.Format("flagfall study", 2);

    private final @Nullable JournalFile file;
    private final Header header;
    private final SortedMap<Integer, Evaluation> evaluations = new TreeMap<>();

    /** Of a study that is kept in brief, by their first numbers. */
    private final SortedMap<Integer, Batch> batches = new TreeMap<>();

    /** By the number of evaluations. */
    private final Map<Integer, Conclusion> conclusions = new HashMap<>();

    /** Of a rolling horizon, by period. */
    private final Map<Integer, Decision> decisions = new HashMap<>();

    private @Nullable Details details;
    private @Nullable Start start;
    private @Nullable Outcome today;
    private int damaged;

    /**
     * Which study this is.
     *
     * @param text the study, with every key of its scenario
     * @param digests of the files that it reads, by key
     */
    public record Header(String name, String scenarioName, String text, Map<String, String> digests) {}

    /** What was last asked for. */
    public record Start(int budget, String command, List<String> warnings) {}

    /** A line of the journal, which has one of these. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Note(
            @Nullable Start start,
            @Nullable Outcome today,
            @Nullable Evaluation evaluation,
            @Nullable Conclusion conclusion,
            @Nullable Batch batch,
            @Nullable Decision decision,
            @Nullable Details details) {}

    /** What the model adds about the recommendation from that many evaluations, so that a report needs no other file. */
    public record Details(int evaluations, JsonNode json) {}

    private Logbook(@Nullable JournalFile file, Header header) {
        this.file = file;
        this.header = header;
    }

    /** Without a path, it is kept in memory alone. */
    public static Logbook create(@Nullable Path path, Header header) {
        JournalFile file = path == null ? null : new JournalFile(path, FORMAT);
        if (file != null) {
            file.rewrite(List.of(header));
        }
        return new Logbook(file, header);
    }

    /** Leaves the file as it is. A damaged entry is passed over, since running its point again gives the same. */
    public static Logbook read(Path path) {
        JournalFile file = new JournalFile(path, FORMAT);
        List<JournalFile.Line> lines = file.read(1);
        Logbook logbook = new Logbook(file, lines.get(0).as(Header.class));
        for (JournalFile.Line line : lines.subList(1, lines.size())) {
            try {
                logbook.keep(line.as(Note.class));
            } catch (InputException e) {
                logbook.damaged++;
            }
        }
        return logbook;
    }

    public Header header() {
        return header;
    }

    public int damagedLines() {
        return damaged;
    }

    public synchronized Optional<Start> start() {
        return Optional.ofNullable(start);
    }

    public synchronized Optional<Outcome> today() {
        return Optional.ofNullable(today);
    }

    static boolean isBrief(int budget) {
        return budget > Study.SearchPlan.MOST_LISTED;
    }

    /** Those within a budget, in order. Some are missing between them while a study runs, and most if it is kept in brief. */
    public synchronized List<Evaluation> evaluations(int budget) {
        if (!isBrief(budget)) {
            return List.copyOf(evaluations.headMap(budget).values());
        }
        SortedMap<Integer, Evaluation> listed = new TreeMap<>();
        Stream.concat(batches(budget).map(Batch::listed), conclusion(budget).map(Conclusion::shortlist).stream())
                .flatMap(List::stream)
                .forEach(each -> listed.put(each.number(), each));
        return List.copyOf(listed.values());
    }

    /** How many are done within a budget. */
    public synchronized int evaluated(int budget) {
        return isBrief(budget)
                ? conclusion(budget)
                        .map(Conclusion::evaluations)
                        .orElseGet(() -> batches(budget)
                                .mapToInt(batch -> batch.scores().size())
                                .sum())
                : evaluations.headMap(budget).size();
    }

    /** How many are here that a study with that budget could use if it were larger. */
    public synchronized int stored(int budget) {
        return isBrief(budget) ? Math.max(evaluated(budget), evaluated(Integer.MAX_VALUE)) : evaluations.size();
    }

    private Stream<Batch> batches(int budget) {
        return batches.values().stream().filter(batch -> batch.end() <= budget);
    }

    synchronized Optional<Batch> batch(int from) {
        return Optional.ofNullable(batches.get(from));
    }

    synchronized Optional<Evaluation> evaluation(int number) {
        return Optional.ofNullable(evaluations.get(number));
    }

    synchronized Optional<Decision> decision(int period) {
        return Optional.ofNullable(decisions.get(period));
    }

    /** From the first period up to one that has none. */
    public synchronized List<Decision> decisions() {
        return Stream.iterate(0, decisions::containsKey, period -> period + 1)
                .map(decisions::get)
                .toList();
    }

    /** The end of the search with that budget, if it has been reached and all its evaluations are here. */
    public synchronized Optional<Conclusion> conclusion(int budget) {
        return conclusions.values().stream()
                .filter(end -> end.evaluations() == budget || (end.exhausted() && end.evaluations() < budget))
                .filter(end -> isBrief(budget)
                        ? end.shortlist() != null
                        : evaluations.headMap(budget).size() == end.evaluations())
                .findFirst();
    }

    public synchronized Optional<JsonNode> details(int budget) {
        return Optional.ofNullable(details)
                .filter(last -> last.evaluations() == budget)
                .map(Details::json);
    }

    public void add(Details ofRecommendation) {
        note(new Note(null, null, null, null, null, null, ofRecommendation));
    }

    public synchronized void add(Start asked) {
        if (!asked.equals(start)) {
            note(new Note(asked, null, null, null, null, null, null));
        }
    }

    void add(Outcome ofToday) {
        note(new Note(null, ofToday, null, null, null, null, null));
    }

    void add(Evaluation evaluation) {
        note(new Note(null, null, evaluation, null, null, null, null));
    }

    void add(Batch batch) {
        note(new Note(null, null, null, null, batch, null, null));
    }

    void add(Decision decision) {
        note(new Note(null, null, null, null, null, decision, null));
    }

    void add(Conclusion conclusion) {
        note(new Note(null, null, null, conclusion, null, null, null));
    }

    private synchronized void note(Note note) {
        if (file != null) {
            // An entry that a power cut loses is only run again, so none but the last waits for the disk.
            file.append(note, note.conclusion() != null);
        }
        keep(note);
    }

    private void keep(Note note) {
        start = note.start() == null ? start : note.start();
        details = note.details() == null ? details : note.details();
        today = note.today() == null ? today : note.today();
        if (note.evaluation() != null) {
            evaluations.put(note.evaluation().number(), note.evaluation());
        }
        if (note.batch() != null) {
            batches.put(note.batch().from(), note.batch());
        }
        if (note.decision() != null) {
            decisions.put(note.decision().period(), note.decision());
        }
        if (note.conclusion() != null) {
            conclusions.put(note.conclusion().evaluations(), note.conclusion());
        }
    }
}
