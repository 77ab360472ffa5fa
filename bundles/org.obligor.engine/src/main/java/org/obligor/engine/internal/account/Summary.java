package org.obligor.engine.internal.account;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obligor.engine.internal.run.Run;

/**
 * A run in a few figures.
 *
 * @param imputed filled cells by column
 * @param excluded rows by rule
 * @param notes sentences on the run as a whole
 * @param firstFailed the key and message of a few rows, as are the first that have a warning
 */
public record Summary(
    Group all,
    int warnings,
    List<Group> segments,
    List<Group> grades,
    List<Group> scenarios,
    Map<String, List<String>> kinds,
    Map<String, Integer> imputed,
    int imputedRows,
    Map<String, Integer> excluded,
    int floored,
    int capped,
    List<String> notes,
    List<String> firstFailed,
    List<String> firstWarned) {
  /**
   * Some rows, how many of them have no PD, and the mean PD of the others: NaN if there are none.
   */
  public record Group(String name, int rows, int failed, double meanPd) {}

  public static Summary of(Run run) {
    return new Tally().add(run, IntStream.range(0, run.size()).toArray()).summary();
  }
}
