package org.obligor.engine.internal.plan;

/** The whole portfolio, which has no name, or a segment. The member flag is true for its rows. */
public record Scope(String segment, Node member) {
  public static final Scope PORTFOLIO = new Scope("", Literal.TRUE);

  public boolean isSegment() {
    return !segment.isEmpty();
  }
}
