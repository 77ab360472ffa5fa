package org.obligor.ui.results.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.Task;
import org.obligor.workflow.internal.Caveats;

/** The verdicts on a model's examples and requirements, and the statistics behind them. */
public final class ValidationView extends GalleryView {
  public static final String ID = "org.obligor.ui.results.validation";

  @Override
  protected String purpose() {
    return "Validate a model to see here whether its examples and requirements hold,"
        + " with the figures, curves and tables of its statistics.";
  }

  @Override
  protected Span invitationToRun() {
    return Span.link("Validate it (F6)", () -> Desk.get().run(Task.VALIDATE));
  }

  @Override
  protected boolean shows(Results results) {
    return results.verdicts() != null;
  }

  @Override
  protected List<Span> caption(Results results) {
    List<Verdict> verdicts = requireNonNull(results.verdicts()).verdicts();
    long passed = verdicts.stream().filter(Verdict::passed).count();
    List<Span> spans = new ArrayList<>(super.caption(results));
    spans.add(
        Span.bold(
            verdicts.isEmpty()
                ? "The model has no examples or requirements. "
                : passed + " passed, " + (verdicts.size() - passed) + " failed. "));
    long leftOut = ValidationPages.notEvaluated(requireNonNull(results.verdicts())).count();
    spans.add(
        Span.plain(leftOut == 0 ? "" : Words.count(leftOut, "statistic") + " not evaluated. "));
    int failedRows = results.summary().all().failed();
    spans.add(Span.plain(failedRows == 0 ? "" : Words.count(failedRows, "row") + " got no PD. "));
    spans.add(Span.plain(results.fitInWords()));
    return spans;
  }

  @Override
  protected List<Page> pages(Results results, Monitor monitor) {
    Verdicts verdicts = requireNonNull(results.verdicts());
    return ValidationPages.of(
        results.run().plan(), verdicts, Caveats.of(results.scoring(), verdicts));
  }
}
