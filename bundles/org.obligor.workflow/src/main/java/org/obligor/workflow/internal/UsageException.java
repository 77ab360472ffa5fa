package org.obligor.workflow.internal;

/** An option does not suit the model. The message is in full sentences. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
