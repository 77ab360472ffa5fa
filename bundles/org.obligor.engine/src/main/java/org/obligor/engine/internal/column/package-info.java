/** Immutable columns on primitive arrays, in which every gap carries its cause. */
@NullMarked
package org.obligor.engine.internal.column;

import org.jspecify.annotations.NullMarked;
