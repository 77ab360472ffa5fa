/** Declares the numerics of this bundle as methods that a model can call. Not for use from Java. */
@NullMarked
package org.obligor.statistical.internal;

import org.jspecify.annotations.NullMarked;
