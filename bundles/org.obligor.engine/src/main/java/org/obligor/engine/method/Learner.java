package org.obligor.engine.method;

/** The fit half of a method that learns from data. */
public interface Learner extends Method {
  /**
   * Learns all that the apply half needs. The result must not depend on the order of the rows.
   *
   * @throws MethodException if the sample does not allow a fit
   */
  Parameters fit(Sample sample);
}
