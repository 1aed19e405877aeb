/** Sets up comparisons, sweeps and studies of the market, keeps their folders, and gathers their results. */
@Internal
@NullMarked
package dev.flagfall.api.study;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
