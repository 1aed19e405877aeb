/** Studies and sweeps as users write them: the keys to vary, and the KPIs to aim at. */
@Internal
@NullMarked
package dev.flagfall.config.study;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
