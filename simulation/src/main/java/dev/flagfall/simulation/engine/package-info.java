/**
 * Agents on a simulated clock, and the two hosts that run them. It knows nothing of taxis. All ordering lives
 * in {@link dev.flagfall.simulation.engine.Schedule}, which both hosts share.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.engine;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
