/** Applies a fitted model to DataFrames. */
@NullMarked
package org.obligor.spark;

import org.jspecify.annotations.NullMarked;
