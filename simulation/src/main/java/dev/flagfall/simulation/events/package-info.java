/**
 * What the market's agents record, and the times at which it is measured.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.events;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
