package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.List;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Problem;

/** Lists problems in a notice, each on a line of its own that leads to the model's. */
public final class ProblemLinks {
  private static final int MOST_PROBLEMS = 20;

  private ProblemLinks() {}

  public static void add(List<Span> spans, Path model, List<Problem> problems) {
    for (Problem problem : problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()))) {
      spans.add(Span.plain("\n"));
      if (problem.line() > 0) {
        spans.add(Span.link("Line " + problem.line(), () -> Editors.jump(model, problem.line())));
        spans.add(Span.plain(": "));
      }
      spans.add(Span.plain(problem.message()));
    }
    if (problems.size() > MOST_PROBLEMS) {
      spans.add(
          Span.plain("\nAnd " + Words.count(problems.size() - MOST_PROBLEMS, "more error") + "."));
    }
  }
}
