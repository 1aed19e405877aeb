/**
 * Runs that go on while people watch and steer them: their pace, updates, history, journals and limits.
 */
@Internal
@NullMarked
package dev.flagfall.api.live;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
