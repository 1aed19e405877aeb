/**
 * What every kind of input shares: how a mistake in it is described and reported.
 */
@Internal
@NullMarked
package dev.flagfall.config;

import org.jspecify.annotations.NullMarked;
