/**
 * Parquet files, read a page at a time. Apache's library decodes the values; finding and unpacking the pages is done
 * here, which spares Hadoop and native code, and bounds what a damaged file can claim.
 */
@Internal
@NullMarked
package dev.flagfall.config.formats.parquet;

import dev.flagfall.config.Internal;
import org.jspecify.annotations.NullMarked;
