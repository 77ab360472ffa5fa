package org.obligor.ui.review.internal.approval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.signoff.Review;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.workflow.internal.ModelFile;

/** Words what a signer should know before signing. */
final class Findings {
  private static final int DIGEST_DIGITS = 12;

  private Findings() {}

  static List<Span> of(Candidate candidate, List<String> warnings) {
    Review review = candidate.review();
    ModelFile model = review.scoring().model();
    List<Span> spans = new ArrayList<>();
    spans.add(Span.bold(model.plan().name() + " " + Words.oneLine(model.plan().version())));
    spans.add(
        Span.plain(
            ", as saved in %s, with the digest %s…"
                .formatted(
                    model.file().getFileName(),
                    review.digests().whole().substring(0, DIGEST_DIGITS))));
    add(spans, "Validation", candidate.outcome() + ".");
    review
        .failures()
        .forEach(failure -> add(spans, "Failed", Problem.forTheIde(model.file(), failure)));
    warnings.forEach(warning -> add(spans, "Warning", warning));
    return spans;
  }

  static Notice.Tone tone(Candidate candidate, List<String> warnings) {
    if (!candidate.review().failures().isEmpty()) {
      return Notice.Tone.ALARM;
    }
    return warnings.isEmpty() ? Notice.Tone.PANEL : Notice.Tone.CAUTION;
  }

  private static void add(List<Span> spans, String label, String text) {
    Collections.addAll(spans, Span.bold("\n" + label + ": "), Span.plain(text));
  }
}
