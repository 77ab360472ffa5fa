package org.obligor.engine.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;

/** The columns that a call gives, and its warnings. */
final class CallOutcome {
  private final List<Column> results;
  private final String[] warnings;

  CallOutcome(List<Column> results, String[] warnings) {
    this.results = results;
    this.warnings = warnings;
  }

  List<Column> results() {
    return results;
  }

  @Nullable String warning(int row) {
    return warnings[row];
  }
}
