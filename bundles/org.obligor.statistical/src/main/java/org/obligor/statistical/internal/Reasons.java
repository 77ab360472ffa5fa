package org.obligor.statistical.internal;

import java.util.List;
import java.util.function.IntFunction;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;

/** Names what does an obligor's PD the most harm. */
final class Reasons {
  static final List<Result> RESULTS =
      List.of(
          Result.text(
              "reason_1",
              "The factor that raises the risk most above the sample's mean; missing if none"
                  + " does."),
          Result.text("reason_2", "The next such reason."),
          Result.text("reason_3", "The third."));

  private Reasons() {}

  /** Uses up the contributions. */
  static void give(Row row, double[] contributions, IntFunction<String> name) {
    if (RESULTS.stream().noneMatch(row::wants)) {
      return;
    }
    for (Result reason : RESULTS) {
      int top = 0;
      for (int i = 1; i < contributions.length; i++) {
        top = contributions[i] > contributions[top] ? i : top;
      }
      if (contributions[top] <= 0) {
        return;
      }
      contributions[top] = 0;
      row.set(reason, name.apply(top));
    }
  }
}
