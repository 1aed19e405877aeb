/**
 * Parsers of zone polygons: GeoJSON, and a shapefile with its attribute table.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.zones;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
