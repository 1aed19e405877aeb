/**
 * Runs scenarios and studies from Java. Start at {@link dev.flagfall.Simulator}. This package and {@code
 * dev.flagfall.plugin} are the public API, and all others may change.
 */
@NullMarked
package dev.flagfall;

import org.jspecify.annotations.NullMarked;
