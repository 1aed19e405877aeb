package dev.flagfall.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A flagfall command in a JVM of its own, whose two streams are read as one. */
final class Machine implements AutoCloseable {
    private final Process process;
    private final List<String> lines = new ArrayList<>();
    private int read;
    private boolean ended;

    /** Splits {@code words} at spaces. Each of {@code more} is one argument. Its temporary files go in {@code home}. */
    static List<String> command(Path home, String words, Object... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + Files.createDirectories(home),
                "-cp",
                System.getProperty("java.class.path"),
                Flagfall.class.getName()));
        command.addAll(List.of(words.split(" ", -1)));
        Stream.of(more).map(Object::toString).forEach(command::add);
        return command;
    }

    Machine(List<String> command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread reader = new Thread(this::listen);
        reader.setDaemon(true);
        reader.start();
    }

    private void listen() {
        try (BufferedReader output = process.inputReader()) {
            output.lines().forEach(line -> note(line, false));
        } catch (IOException | UncheckedIOException killed) {
            // Its pipe is closed with it.
        }
        note("", true);
    }

    private synchronized void note(String line, boolean last) {
        lines.add(line);
        ended = last;
        notifyAll();
    }

    /** Waits for the next line that has that text. */
    synchronized String await(String text) throws InterruptedException {
        while (true) {
            while (read == lines.size()) {
                assertThat(ended)
                        .as("it ended without saying %s:%n%s", text, said())
                        .isFalse();
                wait();
            }
            String line = lines.get(read++);
            if (line.contains(text)) {
                return line;
            }
        }
    }

    synchronized String said() {
        return String.join("\n", lines);
    }

    int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    /** Such as {@code STOP} or {@code CONT}. */
    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
