/**
 * What every model offers: a seed goes in, and named KPIs come out.
 */
@Internal
@NullMarked
package dev.flagfall.simulation;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
