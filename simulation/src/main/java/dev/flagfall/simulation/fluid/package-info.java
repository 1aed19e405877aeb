/**
 * The fluid model: riders and vehicles as amounts that flow between stocks, step by step, with no chance in it. Its
 * formulas are in minutes, as docs/fluid.md states them.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.fluid;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
