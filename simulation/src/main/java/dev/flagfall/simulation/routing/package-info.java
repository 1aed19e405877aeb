/**
 * Shortest paths and nearby nodes. The caches are shared between threads and never change an answer.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.routing;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
