package org.obligor.engine.internal.plan;

import org.obligor.engine.method.Declaration;

/** A statistic that every validation runs. */
public sealed interface StandardTest {
  /** The model allows the call. */
  record Possible(MethodCall call) implements StandardTest {}

  /** The reason is a clause. */
  record Impossible(Declaration method, String reason) implements StandardTest {}
}
