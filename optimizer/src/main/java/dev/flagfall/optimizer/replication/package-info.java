/**
 * Runs a model many times: an optimizer actor holds the work, and worker actors pull it. Results are tallied in
 * order of replication, so they do not depend on the number of workers.
 */
@Internal
@NullMarked
package dev.flagfall.optimizer.replication;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
