/**
 * OpenStreetMap: its two file formats, what its tags mean for a car, and the network that its ways make.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.osm;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
