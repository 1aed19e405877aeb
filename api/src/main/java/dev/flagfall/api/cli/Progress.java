package dev.flagfall.api.cli;

import dev.flagfall.api.study.Countdown;
import dev.flagfall.api.study.Meter;
import dev.flagfall.config.scenario.ScenarioText;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, and a clean last line on Ctrl-C. Elsewhere, only long work reports, in plain lines. */
final class Progress implements Meter, AutoCloseable {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(5);
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLIS = 100;

    /** The launcher says whether standard error is a terminal, which Java 17 cannot tell by itself. */
    private final boolean onTerminal = Boolean.getBoolean("flagfall.terminal");

    private final PrintWriter err;
    private final Thread onInterrupt = new Thread(this::interrupted);
    private @Nullable ProgressBar bar;
    private boolean over;

    /** When the next plain line may be written. */
    private long due = System.nanoTime();

    Progress(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public Runnable begin(String task, int done, int steps) {
        if (onTerminal) {
            return bar(task, done, steps);
        }
        Countdown countdown = new Countdown(done, steps);
        return () -> report(task, countdown, steps);
    }

    private synchronized void report(String task, Countdown countdown, int steps) {
        int done = countdown.step();
        if (System.nanoTime() - due >= 0 || done == steps) {
            due = System.nanoTime() + BETWEEN_LINES.toNanos();
            err.println(task + ": " + done + " of " + steps
                    + (done == steps
                            ? ""
                            : ", about "
                                    + ScenarioText.duration(countdown.left().orElseThrow()) + " left"));
        }
    }

    /** Starts a new bar, on a terminal alone, and returns what moves it on by one. */
    Runnable bar(String task, int done, int steps) {
        if (!onTerminal) {
            return () -> {};
        }
        closeBar();
        ProgressBar next = ProgressBar.builder()
                .setTaskName(task)
                .setInitialMax(steps)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
        bar = next;
        return next::step;
    }

    private synchronized void draw(String line) {
        if (!over) {
            err.print("\r" + line);
            err.flush();
        }
    }

    private synchronized void erase() {
        if (onTerminal) {
            draw(" ".repeat(WIDTH + 2) + "\r");
        }
        over = true;
    }

    private void interrupted() {
        erase();
        err.println("Interrupted.");
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
        }
    }

    @Override
    public void close() {
        erase();
        closeBar();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // Ctrl-C came just as the work ended, and the hook is already running.
        }
    }
}
