/** Runs a study: it asks a search for points, keeps what they led to, and recommends one. It knows only keys and KPIs. */
@Internal
@NullMarked
package dev.flagfall.optimizer.study;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
