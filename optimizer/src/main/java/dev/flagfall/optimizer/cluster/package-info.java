/**
 * Workers on other machines, in a Pekko Cluster. The coordinator is the command that listens: it admits workers, hands
 * them files and drops those that fall silent. The work itself goes by the protocol of local workers.
 */
@Internal
@NullMarked
package dev.flagfall.optimizer.cluster;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
