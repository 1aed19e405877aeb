/**
 * The market's KPIs, time series and trip table, all worked out from events alone.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.kpi;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
