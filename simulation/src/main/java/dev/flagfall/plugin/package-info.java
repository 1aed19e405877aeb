/** What users implement to add their own rules. Like {@code dev.flagfall}, it is a public API. */
@NullMarked
package dev.flagfall.plugin;

import org.jspecify.annotations.NullMarked;
