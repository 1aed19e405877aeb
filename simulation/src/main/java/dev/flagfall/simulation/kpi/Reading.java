package dev.flagfall.simulation.kpi;

import dev.flagfall.simulation.Kpi;
import java.util.List;

/**
 * A running market's figures. Each list has the same names in the same order throughout a run.
 *
 * @param time milliseconds since the run began
 * @param whole the KPIs from the end of the warm-up until now
 * @param rolling the KPIs of what happened in the last {@code rollingMillis}
 * @param counts how many are {@code waiting}, {@code vacant}, {@code pickingUp} and {@code occupied} now, and each
 *     fleet's {@code vehicles.NAME}. Where there are {@code background} cars, also their number a step ago
 */
public record Reading(long time, List<Kpi> whole, List<Kpi> rolling, long rollingMillis, List<Kpi> counts) {}
