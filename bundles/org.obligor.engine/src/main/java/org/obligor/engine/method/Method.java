package org.obligor.engine.method;

/**
 * Something a model can call by name, such as {@code merton} or {@code knn}.
 *
 * <p>A method implements one of {@link Formula}, {@link Estimator}, {@link Imputer} and {@link
 * Statistic}, has a public constructor without arguments and keeps no state. The command line finds
 * it through {@link java.util.ServiceLoader} and the IDE as an OSGi service, both under this
 * interface.
 */
public interface Method {
  /** Everything that checks, editors, traces and documents know about the method. */
  Declaration declaration();

  /**
   * Checks rules that span several arguments, before any data is read. Types and ranges are checked
   * already.
   */
  default void check(CallSite call) {}
}
