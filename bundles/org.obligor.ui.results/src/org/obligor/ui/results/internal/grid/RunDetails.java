package org.obligor.ui.results.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.run.Results;

/** The sentences on a run that stand above its grid. */
final class RunDetails {
  private RunDetails() {}

  static String totals(Results results) {
    Summary.Group all = results.summary().all();
    return "%s from %s%s%s. "
        .formatted(
            Words.count(all.rows(), "row"),
            results.scoring().inputs().get(0).file().getFileName(),
            results.run().valuation().map(date -> " as of " + date).orElse(""),
            Double.isNaN(all.meanPd()) ? "" : ", mean PD " + Numbers.percent(all.meanPd(), 3));
  }

  /** What was done to the data and the PDs, and the notes of the run. */
  static List<String> notes(Results results) {
    Summary summary = results.summary();
    List<String> notes = new ArrayList<>();
    if (summary.imputedRows() > 0) {
      notes.add("Values were imputed in " + Words.count(summary.imputedRows(), "row") + ".");
    }
    if (!summary.excluded().isEmpty()) {
      notes.add(
          summary.excluded().entrySet().stream()
              .map(rule -> rule.getKey() + " (" + Numbers.count(rule.getValue()) + ")")
              .collect(Collectors.joining(", ", "Rows kept out of fitting: ", ".")));
    }
    if (summary.floored() + summary.capped() > 0) {
      notes.add(
          "%s floored, %s capped."
              .formatted(Words.count(summary.floored(), "row"), Numbers.count(summary.capped())));
    }
    notes.addAll(summary.notes());
    notes.addAll(results.scoring().notes());
    return notes;
  }
}
