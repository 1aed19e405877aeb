package dev.flagfall.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** What one command did. */
record Cli(int exitCode, String out, String err) {
    /** Splits {@code words} at spaces. Each of {@code more} is one argument, whatever it holds. */
    static Cli flagfall(String words, Object... more) {
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Flagfall.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Cli(exitCode, out.toString(), err.toString());
    }

    Cli ok() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** The message of a user's mistake. */
    String refusal() {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(err).doesNotContain("\tat ", "Exception");
        return err;
    }

    JsonNode json() throws JsonProcessingException {
        return new ObjectMapper().readTree(ok().out());
    }
}
