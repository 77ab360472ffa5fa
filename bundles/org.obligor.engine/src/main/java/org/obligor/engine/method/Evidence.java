package org.obligor.engine.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of a finished run that have a PD and are not excluded. Every array has one element per
 * row, and is the caller's to change. The engine implements this interface; methods only call it.
 */
public interface Evidence extends Sample {
  /** How the call spells an argument that it gives, for a heading. */
  String label(Argument argument);

  /** The final PDs. */
  double[] pds();

  /** The names of the rows' segments. */
  String[] segments();

  /** The model's grades from the lowest PD to the highest; empty if it has none. */
  List<String> gradeNames();

  /** Indexes into {@link #gradeNames}; -1 if the model has no grades. */
  int[] grades();

  /**
   * Equal for the rows of one obligor, and for no others. Without a key each row is an obligor, and
   * goes by its cells.
   */
  String[] obligors();

  /** The periods that occur, earliest first; empty if the portfolio has none. */
  List<String> periodNames();

  /** Indexes into {@link #periodNames}; -1 if the portfolio has no period. */
  int[] periods();

  /** A period that is a number, or the year of one that is a date; otherwise NaN. */
  double[] years();

  /**
   * The model's ratios by name, in its order. NaN stands for a gap, or a row outside the ratio's
   * segment.
   */
  Map<String, double[]> ratios();

  /** The PDs that a step of the model is fitted to, with NaN for gaps; empty if no step is. */
  Optional<double[]> benchmarks();

  /** The same rows under each of the model's scenarios, in its order. */
  List<Scenario> scenarios();

  /**
   * The rows under one scenario.
   *
   * @param pds NaN where a row fails
   * @param grades as {@link Evidence#grades}; -1 also where a row fails
   * @param failure why the first row without a PD has none, as a clause; empty if all have one
   */
  @SuppressWarnings("ArrayRecordComponent") // Like every array here, they are the caller's.
  record Scenario(String name, double[] pds, int[] grades, String failure) {}

  /** Whether the model has any step that learns from data. */
  boolean learns();

  /** Fits every step of the model anew, once per sample: each marks the rows to learn from. */
  List<Refit> refit(List<boolean[]> samples);

  /** The model as it was fitted on one sample. */
  interface Refit {
    /** The final PDs of all rows, learned from or not; NaN where a row fails. */
    double[] pds();

    /** Why a row has no PD, as a clause; empty if it has one. */
    String failure(int row);

    /**
     * What each step learned, by a name for the step, in the model's order. Steps that failed are
     * left out.
     */
    Map<String, Parameters> steps();
  }
}
