/**
 * Imputation, percentiles, the sigmoid from score to PD, parent support and Altman's Z.
 *
 * <p>These classes need no model file. They are immutable, and refuse input that has no answer with
 * a {@link org.obligor.engine.method.MethodException}.
 */
@NullMarked
package org.obligor.scorecard.internal.maths;

import org.jspecify.annotations.NullMarked;
