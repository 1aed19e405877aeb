package dev.flagfall;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A mistake in a scenario, a study or a file that it names. The message has a line for each, with its file, line and key. */
public final class BadInputException extends IllegalArgumentException {
    private BadInputException(InputException cause) {
        super(cause.problems().stream().map(Problem::toString).collect(Collectors.joining("\n")), cause);
    }

    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }
}
