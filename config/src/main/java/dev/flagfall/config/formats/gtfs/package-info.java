/**
 * GTFS timetables, and the service that they give in one period.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.gtfs;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
