package org.obligor.engine.internal.plan;

/** Where in the model's text something is written, and how. Line 0 stands for nowhere. */
public record Origin(int line, int offset, int length, String text) {
  public static final Origin NONE = new Origin(0, 0, 0, "");
}
