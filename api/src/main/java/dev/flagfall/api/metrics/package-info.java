/** Micrometer meters of the server and its runs, as Prometheus text. */
@Internal
@NullMarked
package dev.flagfall.api.metrics;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
