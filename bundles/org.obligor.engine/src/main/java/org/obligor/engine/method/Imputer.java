package org.obligor.engine.method;

/**
 * A method for {@code impute METHOD over a, b}. It declares no results, and only constant
 * arguments.
 */
public interface Imputer extends Learner {
  /** The columns after {@code over}, to be read with {@link Sample#lists}. */
  Argument COLUMNS = Argument.list("over", "The columns whose gaps are filled.");

  /**
   * The apply half.
   *
   * @throws MethodException if the parameters, which may come from a file, are not ones that {@link
   *     #fit} could give
   */
  GapFiller apply(Parameters fitted);

  /** Fills the gaps of one obligor. Called from several threads at once. */
  @FunctionalInterface
  interface GapFiller {
    /**
     * Replaces each NaN that it can. The figures are in the order of {@code over}.
     *
     * @throws MethodException to say why none can be filled
     */
    void fill(double[] figures);
  }
}
