package org.obligor.engine.internal.plan;

import java.util.List;

/** A column of the results. Segments that use one name share it, each for its own rows. */
public record Output(String name, List<Named> parts) {
  public Type type() {
    return parts.get(0).type();
  }
}
