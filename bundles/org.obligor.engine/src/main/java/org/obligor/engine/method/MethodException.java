package org.obligor.engine.method;

/**
 * Says, in words for a modeller, why a method has no result for a row or cannot be fitted to a
 * sample.
 */
public final class MethodException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The reason starts in lower case and has no full stop: the engine puts it into a longer message.
   */
  public MethodException(String reason) {
    super(reason, null, false, false);
  }
}
