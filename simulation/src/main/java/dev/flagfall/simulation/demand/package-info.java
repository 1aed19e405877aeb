/**
 * Sources of travelers. They know nothing of the policy, so two policies under one seed meet the same people.
 */
@Internal
@NullMarked
package dev.flagfall.simulation.demand;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
