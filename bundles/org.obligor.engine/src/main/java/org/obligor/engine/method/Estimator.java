package org.obligor.engine.method;

import java.util.Set;

/** A method that learns parameters from a sample, and with them is a function of one obligor. */
public interface Estimator extends Learner {
  /**
   * Whether a call that names these arguments learns from data. If not, {@link #fit} is not called
   * and {@link #apply} gets {@link Parameters#NONE}.
   */
  default boolean learns(Set<Argument> given) {
    return true;
  }

  /**
   * The apply half.
   *
   * @throws MethodException if the parameters, which may come from a file, are not ones that {@link
   *     #fit} could give
   */
  RowFunction apply(Parameters fitted);
}
