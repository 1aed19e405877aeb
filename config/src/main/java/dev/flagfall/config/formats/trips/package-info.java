/**
 * Trip records from tables and MATSim plans: their columns, times and places, and the period that is kept.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.trips;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
