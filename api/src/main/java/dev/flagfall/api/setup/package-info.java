/**
 * Turns settings into a scenario that is ready to run, for the commands and the server alike.
 */
@Internal
@NullMarked
package dev.flagfall.api.setup;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
