/** Declares the numerics of this bundle as methods that a model can call. Not for use from Java. */
@NullMarked
package org.obligor.market.internal;

import org.jspecify.annotations.NullMarked;
