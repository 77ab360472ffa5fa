package org.obligor.validation.internal;

import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Statistic;

/** A statistic that every validation runs. */
abstract class Standard implements Statistic {
  private final Declaration declaration;

  Standard(Declaration declaration) {
    this.declaration = declaration;
  }

  @Override
  public final Declaration declaration() {
    return declaration;
  }

  @Override
  public final boolean isStandard() {
    return true;
  }
}
