package org.obligor.engine.method;

/**
 * A {@link Formula}, {@link Estimator} or {@link Imputer} that can write down what it computes for
 * one obligor, so that models which call it can be exported to other languages.
 */
public interface Exportable extends Method {
  /**
   * Does to the form what the apply half does to a {@link Row}: reads the same arguments in the
   * same order, and sets the results.
   *
   * @param fitted {@link Parameters#NONE} if the call learns nothing
   * @throws MethodException to say why this call cannot be exported
   */
  void describe(Parameters fitted, ClosedForm form);
}
