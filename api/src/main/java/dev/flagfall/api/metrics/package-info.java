/** Micrometer meters of the server and its runs, as Prometheus text. */
 * Results as people and programs read them: a table, JSON, and a folder of files.
 */
@Internal
@NullMarked
package dev.flagfall.api.metrics;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
