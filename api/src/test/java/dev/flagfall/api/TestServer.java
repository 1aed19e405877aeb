package dev.flagfall.api;

import dev.flagfall.api.cli.Flagfall;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** {@code flagfall serve} on a free loopback port, in this JVM. */
public final class TestServer implements AutoCloseable {
    private final CompletableFuture<String> printed = new CompletableFuture<>();
    private final StringWriter err = new StringWriter();
    private final Thread thread;

    private TestServer(String... serveArgs) {
        String[] args = Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(serveArgs))
                .toArray(String[]::new);
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                if (!toString().isBlank()) {
                    printed.complete(toString().strip());
                }
            }
        };
        thread = new Thread(() -> {
            int code = Flagfall.execute(new PrintWriter(out, true), new PrintWriter(err, true), args);
            printed.completeExceptionally(new AssertionError("serve ended with " + code + ": " + err));
        });
        thread.setDaemon(true);
    }

    /** Returns once it has printed its address. */
    public static TestServer start(String... serveArgs) {
        TestServer server = new TestServer(serveArgs);
        server.thread.start();
        server.printed.join();
        return server;
    }

    /** As printed: it ends in a slash, or in the token's fragment. */
    public URI uri() {
        return URI.create(printed.join());
    }

    /** Its standard error so far. */
    public String err() {
        return err.toString();
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
