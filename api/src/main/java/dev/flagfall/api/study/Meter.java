package dev.flagfall.api.study;

/** Shows how far long work has come. */
public interface Meter {
    Meter NONE = (task, done, steps) -> () -> {};

    /** Returns what moves it on by one step, from any thread. */
    Runnable begin(String task, int done, int steps);
}
