package org.obligor.engine.method;

import java.util.Optional;
import java.util.OptionalDouble;

/** A call as it is written in a model, for {@link Method#check}. */
public interface CallSite {
  /** Whether the call names the argument or gives it by position. */
  boolean gives(Argument argument);

  /** The value, if it is the same for every row. */
  OptionalDouble number(Argument argument);

  /** The value, if it is the same for every row. */
  Optional<String> text(Argument argument);

  /**
   * Reports an error on the argument, or on the call if it leaves the argument out. Both texts are
   * full sentences.
   */
  void reject(Argument argument, String problem, String remedy);
}
