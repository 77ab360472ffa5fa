/**
 * Curves, credit default swaps, fixed-rate bonds, and the cleaning of quote histories.
 *
 * <p>These classes need no model file. They are immutable, and refuse input that has no answer with
 * a {@link org.obligor.engine.method.MethodException}.
 */
@NullMarked
package org.obligor.market.internal.maths;

import org.jspecify.annotations.NullMarked;
