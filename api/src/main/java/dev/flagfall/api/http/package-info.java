/**
 * The HTTP face of live runs: routes, event streams, and who may use them.
 */
@Internal
@NullMarked
package dev.flagfall.api.http;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
