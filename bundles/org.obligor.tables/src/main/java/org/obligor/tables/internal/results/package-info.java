/** Writes the results of a run in each format. */
@NullMarked
package org.obligor.tables.internal.results;

import org.jspecify.annotations.NullMarked;
