package org.obligor.cli.internal;

import org.obligor.engine.internal.account.Summary;

/** The exit codes. */
final class Exit {
  static final int FINE = 0;
  static final int WRONG = 1;
  static final int USAGE = 2;
  static final int ROWS_FAILED = 3;

  private Exit() {}

  /** For a command that finished. */
  static int after(Summary summary) {
    return summary.all().failed() > 0 ? ROWS_FAILED : FINE;
  }
}
