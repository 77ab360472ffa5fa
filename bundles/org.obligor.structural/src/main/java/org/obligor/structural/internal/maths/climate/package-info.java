/**
 * Climate risk in Merton's model: jumps, shocks through the other channels, and carbon prices.
 *
 * <p>These classes need no model file. They are immutable, and refuse input that has no answer with
 * a {@link org.obligor.engine.method.MethodException}.
 */
@NullMarked
package org.obligor.structural.internal.maths.climate;

import org.jspecify.annotations.NullMarked;
