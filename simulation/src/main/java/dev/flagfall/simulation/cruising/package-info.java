/**
 * Cruising strategies: where a vacant vehicle turns next.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.cruising;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
