/**
 * Merton's model and the volatility of a price series.
 *
 * <p>These classes need no model file. They are immutable, and refuse input that has no answer with
 * a {@link org.obligor.engine.method.MethodException}.
 */
@NullMarked
package org.obligor.structural.internal.maths;

import org.jspecify.annotations.NullMarked;
