/**
 * A city as the models see it: a road network in flat arrays, and trips between its nodes.
 */
@Internal
@NullMarked
package dev.flagfall.config.city;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
