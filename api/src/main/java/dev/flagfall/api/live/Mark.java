/**
 * How far a run had come, and what it did from there.
 *
 * @param time in milliseconds
 * @param messages sent to agents until then, by which a replay knows that it took the same course
 * @param set the levers that then changed
 */
record Mark(long time, long messages, Status status, Speed speed, Map<String, String> set) {}
