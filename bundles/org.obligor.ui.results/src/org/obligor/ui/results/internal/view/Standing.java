package org.obligor.ui.results.internal.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.ProblemLinks;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;

/**
 * What a view says above its content: which run it shows, or why that is not to be trusted.
 *
 * @param current whether a new run would give what is shown
 */
record Standing(boolean current, Notice.Tone tone, List<Span> spans) {

  /**
   * @param shown what the view has on screen, which lags behind the model's latest results
   * @param caption says what current results are
   */
  static Standing of(
      Desk desk, Path model, @Nullable Results shown, Function<Results, List<Span>> caption) {
    RunState state = desk.state();
    List<Span> spans = new ArrayList<>();
    if (shown != null) {
      spans.add(Span.bold("Out of date. "));
    }
    Span again = Span.link("Run again", () -> desk.run(state.task().onSave()));
    switch (state.phase()) {
      case NEVER_RUN -> {
        return new Standing(false, Notice.Tone.PANEL, List.of());
      }
      case RUNNING ->
          Collections.addAll(
              spans,
              Span.plain("Running " + model.getFileName() + "…  "),
              Span.link("Cancel", desk::cancel),
              Span.plain("   " + RunRegistry.progressInWords(model)));
      case CANCELLED -> Collections.addAll(spans, Span.plain("The run was cancelled.  "), again);
      case REFUSED -> {
        Collections.addAll(spans, Span.plain(model.getFileName() + " could not be run.  "), again);
        ProblemLinks.add(spans, model, state.problems());
        return new Standing(false, Notice.Tone.ALARM, spans);
      }
      case FINISHED -> {
        Optional<String> change = desk.change();
        if (shown == null || !shown.equals(state.results())) {
          spans.add(Span.plain("Fetching the new results…"));
        } else if (change.isPresent()) {
          Collections.addAll(spans, Span.plain(change.get() + ".  "), again);
        } else {
          return new Standing(true, Notice.Tone.PANEL, caption.apply(shown));
        }
      }
    }
    return new Standing(false, shown == null ? Notice.Tone.PANEL : Notice.Tone.CAUTION, spans);
  }
}
