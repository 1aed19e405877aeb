package dev.flagfall.optimizer.study;

import org.jspecify.annotations.Nullable;

/**
 * What the search for one period of a rolling horizon came to.
 *
 * @param period counted from 0
 * @param end the number after that of its last evaluation
 * @param chosen null if nothing was feasible, so that the settings stay as they were
 */
public record Decision(int period, int end, @Nullable Evaluation chosen) {}
