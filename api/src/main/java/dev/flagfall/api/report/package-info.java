/**
 * Results as people and programs read them: a table, JSON, and a folder of files.
 */
@Internal
@NullMarked
package dev.flagfall.api.report;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
