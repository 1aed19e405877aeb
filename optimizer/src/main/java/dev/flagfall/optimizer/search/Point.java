package dev.flagfall.optimizer.search;

import java.util.List;

/** A level, counted from 0, on each axis of a {@link Space}. */
public record Point(List<Integer> levels) {}
