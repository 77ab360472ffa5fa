package org.obligor.distribution.internal;

/** Why no release can be made, and what to do about it. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
