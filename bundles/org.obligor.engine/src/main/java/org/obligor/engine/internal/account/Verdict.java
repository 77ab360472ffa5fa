package org.obligor.engine.internal.account;

import org.obligor.engine.internal.plan.Origin;

/**
 * Whether an example or a requirement holds.
 *
 * @param detail the figures behind the verdict
 */
public record Verdict(Subject subject, String name, boolean passed, String detail, Origin origin) {
  /** What was judged. */
  public enum Subject {
    EXAMPLE,
    REQUIREMENT
  }
}
