/** A portfolio that is too large for memory, kept on disk for looking rows up. */
@NullMarked
package org.obligor.tables.internal.spill;

import org.jspecify.annotations.NullMarked;
