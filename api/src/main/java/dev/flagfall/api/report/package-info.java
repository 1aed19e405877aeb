/**
 * Results as people and programs read them: a table, JSON, and a folder of files.
 *
 * <p>What differs between the models is behind {@code RunView}, in classes named for them, such as {@code FluidView}.
 */
@Internal
@NullMarked
package dev.flagfall.api.report;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
