/**
 * Forecasts of a series from its own past: a neural network, two baselines, and the evidence for
 * each. Start at {@link org.obligor.forecast.internal.maths.nar.Search} and {@link
 * org.obligor.forecast.internal.maths.nar.Contest}.
 *
 * <p>Training magnifies the last bit of any number, so it uses only arithmetic and square roots,
 * which are the same on every machine.
 */
@NullMarked
package org.obligor.forecast.internal.maths.nar;

import org.jspecify.annotations.NullMarked;
