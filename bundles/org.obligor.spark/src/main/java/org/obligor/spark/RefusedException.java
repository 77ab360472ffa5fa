package org.obligor.spark;

/** A model, its fit or its data cannot be used. The message says where and why. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefusedException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
