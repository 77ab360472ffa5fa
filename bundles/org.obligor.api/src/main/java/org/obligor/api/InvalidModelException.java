package org.obligor.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A model has errors, as it is written or with the parameters as set. The message has one line for
 * each.
 */
public final class InvalidModelException extends ObligorException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> errors;

  InvalidModelException(List<Problem> errors) {
    super(errors.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.errors = errors;
  }

  /** The errors, without the warnings. */
  public List<Problem> errors() {
    return errors;
  }
}
