package org.obligor.api;

import org.jspecify.annotations.Nullable;

/** A model or a file is wrong. The message is complete, and meant for the user. */
public abstract class ObligorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ObligorException(@Nullable String message) {
    super(message);
  }
}
