package org.obligor.ide.internal.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The call of a method or function, or the options after "with". */
public final class Invocation {
  private final Mention callee;
  final List<String> named = new ArrayList<>();
  int positional;
  int end;

  Invocation(Mention callee) {
    this.callee = callee;
  }

  public Mention callee() {
    return callee;
  }

  /** The names of the arguments that are given by name. */
  public List<String> named() {
    return Collections.unmodifiableList(named);
  }

  /** One place between its brackets. The name is "" if the argument is given by position. */
  public record Slot(Invocation call, int position, String name) {}
}
