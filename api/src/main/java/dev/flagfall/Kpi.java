package dev.flagfall;

import org.jspecify.annotations.Nullable;

/**
 * A figure's mean over the replications.
 *
 * @param mean null where it is undefined
 * @param ci95 the half-width of its 95% interval, or null where there is none
 */
public record Kpi(@Nullable Double mean, @Nullable Double ci95, String unit) {}
