package dev.flagfall.api.live;

import java.util.List;
import java.util.Map;

/**
 * How far a run had come, and what it did from there.
 *
 * @param time in milliseconds
 * @param counts of passengers and vehicles then, by which a replay knows that it took the same course. Empty at first
 * @param set the levers that then changed
 */
record Mark(long time, List<Long> counts, Status status, Speed speed, Map<String, String> set) {}
