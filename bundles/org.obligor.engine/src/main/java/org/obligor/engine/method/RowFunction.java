package org.obligor.engine.method;

/**
 * Computes the results of one obligor. It sees no other obligor, and is called from several threads
 * at once.
 */
@FunctionalInterface
public interface RowFunction {
  /**
   * Reads arguments from the row and sets results on it.
   *
   * @throws MethodException if this row has no result; the other rows go on
   */
  void compute(Row row);
}
