package org.obligor.engine.method;

import java.util.List;
import java.util.function.Function;

/** The fit half of a method that learns from data. */
public interface Learner extends Method {
  /**
   * Learns all that the apply half needs. The result must not depend on the order of the rows.
   *
   * @throws MethodException if the sample does not allow a fit
   */
  Parameters fit(Sample sample);

  /**
   * What reviewers should see of the fitted parameters, such as coefficients or a curve.
   *
   * @param labels names for the items of a list argument, as in {@link Sample#labels}
   */
  default List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    return List.of();
  }
}
