/**
 * Measures the figures of docs/performance.md. Nothing here passes or fails.
 */
@Internal
@NullMarked
package dev.flagfall.benchmarks;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
