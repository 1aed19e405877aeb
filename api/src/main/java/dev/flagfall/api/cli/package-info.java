/**
 * The command line. It only wires input, models and output together.
 */
@Internal
@NullMarked
package dev.flagfall.api.cli;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
