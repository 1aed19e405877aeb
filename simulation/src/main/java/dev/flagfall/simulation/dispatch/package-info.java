/**
 * Matching strategies: plain functions from open requests and vacant vehicles to pairs.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
