package dev.flagfall.api.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, and a clean last line on Ctrl-C. Elsewhere it draws nothing. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;
    private static final int REDRAW_MILLIS = 100;

    /** The launcher says whether standard error is a terminal, which Java 17 cannot tell by itself. */
    private final boolean onTerminal = Boolean.getBoolean("flagfall.terminal");

    private final PrintWriter err;
    private final Thread onInterrupt = new Thread(this::interrupted);
    private @Nullable ProgressBar bar;
    private boolean over;

    Progress(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Starts a new bar, and returns what moves it on by one. */
    Runnable begin(String task, int steps) {
        if (!onTerminal) {
            return () -> {};
        }
        closeBar();
        ProgressBar next = ProgressBar.builder()
                .setTaskName(task)
                .setInitialMax(steps)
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
