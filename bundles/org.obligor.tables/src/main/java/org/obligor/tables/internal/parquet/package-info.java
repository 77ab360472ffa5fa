/** Reads the flat columns of Parquet files. Metadata and codecs are left to their libraries. */
@NullMarked
package org.obligor.tables.internal.parquet;

import org.jspecify.annotations.NullMarked;
