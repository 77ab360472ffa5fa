package org.obligor.engine.method;

/**
 * A method for the validation block: figures on a whole run. Its arguments are values per obligor
 * or constants, and its results are single values.
 */
public interface Statistic extends Method {
  /**
   * Works the figures out. They must not depend on the order of the rows.
   *
   * @throws MethodException to say why the data do not allow it; the statistic is then reported as
   *     not evaluated
   */
  void evaluate(Evidence run, Findings findings);

  /**
   * Whether every validation runs it, without arguments. It may then require none but the outcome.
   */
  default boolean isStandard() {
    return false;
  }
}
