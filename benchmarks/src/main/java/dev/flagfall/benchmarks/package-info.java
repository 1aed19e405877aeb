/**
 * Measures the figures of docs/performance.md and of the validation pages. benchmarks/run names each part.
 */
@Internal
@NullMarked
package dev.flagfall.benchmarks;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
