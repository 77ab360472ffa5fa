package org.obligor.ui.results.internal.run;

import java.nio.file.Path;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.run.Run;
import org.obligor.workflow.internal.Scoring;

/**
 * A finished run, with all that the views say about it.
 *
 * @param impact null for a model's first run
 * @param verdicts null unless the task was to validate
 */
public record Results(
    Task task,
    Scoring scoring,
    Sources sources,
    Summary summary,
    @Nullable Impact impact,
    @Nullable Verdicts verdicts,
    LocalTime finished) {
  public Run run() {
    return scoring.run();
  }

  public Path model() {
    return scoring.model().file();
  }

  /** A sentence on where the fitted parameters came from. */
  public String fitInWords() {
    Path fitFile = scoring.model().fitFile();
    String words =
        scoring.fitInWords().replace(fitFile.toString(), fitFile.getFileName().toString());
    return task == Task.FIT
        ? words + " Wrote " + fitFile.getFileName() + ", which later runs will use."
        : words;
  }
}
