/**
 * Scenarios: one city, one demand and one policy, as typed records in which every value has a dotted key. Files
 * and overrides are layered as text first, then checked and bound in one go.
 */
@Internal
@NullMarked
package dev.flagfall.config.scenario;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
