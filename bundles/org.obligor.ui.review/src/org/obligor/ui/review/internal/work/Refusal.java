package org.obligor.ui.review.internal.work;

import java.util.List;
import org.obligor.ui.results.internal.run.Problem;

/** Ends work on a model, for reasons that are already worded for the IDE. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.toString());
    this.problems = problems;
  }

  public Refusal(String reason) {
    this(List.of(new Problem(reason, 0)));
  }

  List<Problem> problems() {
    return problems;
  }
}
