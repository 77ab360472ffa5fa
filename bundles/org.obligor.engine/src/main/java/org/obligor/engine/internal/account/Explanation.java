package org.obligor.engine.internal.account;

import java.util.List;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;

/**
 * Every step from one obligor's inputs to its grade.
 *
 * @param pd NaN if the row failed
 * @param segment like the grade and the message, empty if there is none
 * @param kinds what the PD means
 */
public record Explanation(
    List<String> key,
    String place,
    String segment,
    double pd,
    List<String> kinds,
    String grade,
    Status status,
    String message,
    List<Section> sections) {
  /** Entries under a heading. */
  public record Section(String title, List<Entry> entries) {}

  /**
   * One value, and the values that it is made of.
   *
   * @param value rounded for reading
   * @param note how the value came about, or why there is none
   */
  public record Entry(
      String name, String value, String note, Mark mark, Origin origin, List<Entry> parts) {}

  /** What should catch a reader's eye. */
  public enum Mark {
    NONE,
    IMPUTED,
    LIMITED,
    GAP
  }

  public static Explanation of(Run run, int row) {
    return run.read(frame -> new Explainer(run, frame, row).explanation());
  }
}
