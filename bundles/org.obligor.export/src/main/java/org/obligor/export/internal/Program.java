package org.obligor.export.internal;

import java.util.List;

/**
 * A fitted model as terms over the cells of one row.
 *
 * @param readings the columns that it needs, in the order of the model
 */
record Program(
    List<Reading> readings, Term segment, Term pd, Term grade, Term status, List<Edges> edges) {
  /** The names of {@link #outputs}, as in results.csv. */
  static final List<String> OUTPUTS = List.of("segment", "pd", "grade", "status");

  List<Term> outputs() {
    return List.of(segment, pd, grade, status);
  }

  /** Two columns may be read from one header. */
  List<String> headers() {
    return readings.stream().map(Reading::header).distinct().toList();
  }
}
