package dev.flagfall.config;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with everything that was found wrong in it. */
public final class InputException extends RuntimeException {
    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(String source, int line, String message) {
        this(List.of(new Problem(source, line, null, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
