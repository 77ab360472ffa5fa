package org.obligor.report.internal.chapters;

import java.util.List;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;

/** What each weight and parameter does to the grades. */
record SensitivityChapter(Subject subject, Draft draft) {
  void write() {
    List<Sensitivity.Trial> weights =
        subject.trials().stream().filter(trial -> !trial.scorecard().isEmpty()).toList();
    List<Sensitivity.Trial> parameters =
        subject.trials().stream().filter(trial -> trial.scorecard().isEmpty()).toList();
    if (subject.trials().isEmpty()) {
      draft.say(
          "The model has no scorecard and declares no parameter, so nothing was shifted. Fitted"
              + " values, and numbers written into formulas, are not tried.");
      return;
    }
    draft.say(
        "One value at a time is shifted, and all rows are scored again with the fit left as it is."
            + " ",
        hasGrades()
            ? "A better grade is one of lower PDs. "
            : "The model has no grades, so only PDs are compared. ",
        "The largest change is that of any one PD, in percentage points. Unshifted, the mean PD is"
            + " ",
        Show.meanPd(subject.summary().all().meanPd()),
        ". Fitted values, and numbers written into formulas, are not tried.");
    draft.section("Weights");
    draft.say(
        weights.isEmpty()
            ? "The model has no scorecard."
            : "Each weight moves by "
                + Numbers.exact(100 * Sensitivity.WEIGHT_STEP)
                + " percentage points each way, within 0 and 100%. The others of its scorecard make"
                + " up the difference in proportion, or equally if they are all 0.");
    table("Sensitivity to each weight", "Weight of", weights);
    draft.section("Parameters");
    draft.say(
        parameters.isEmpty()
            ? "The model declares no parameter."
            : "Each number moves by "
                + Numbers.percent(Sensitivity.RELATIVE_STEP)
                + " of itself each way, and a count by at least 1. A 0 moves by that share of its"
                + " largest value in a scenario, or else by "
                + Numbers.exact(Sensitivity.STEP_FROM_ZERO)
                + ". Where a parameter is built into the fit, the model is fitted anew, and the"
                + " table says so.");
    table("Sensitivity to each parameter", "Parameter", parameters);
  }

  private boolean hasGrades() {
    return subject.plan().grades() != null;
  }

  private void table(String caption, String title, List<Sensitivity.Trial> trials) {
    Grid grid =
        new Grid()
            .text(title)
            .number(
                "From",
                "To",
                "Better grade",
                "Worse grade",
                "Regraded",
                "Mean PD",
                "Largest change")
            .text("Remark");
    String scorecard = "";
    for (Sensitivity.Trial trial : trials) {
      if (!trial.scorecard().equals(scorecard)) {
        scorecard = trial.scorecard();
        grid.group("Scorecard " + scorecard);
      }
      Sensitivity.Effect effect = trial.effect();
      if (effect == null) {
        grid.row(trial.name(), trial.from(), trial.to(), "", "", "", "", "", trial.remark());
      } else {
        grid.row(
            trial.name(),
            trial.from(),
            trial.to(),
            hasGrades() ? Numbers.count(effect.better()) : "",
            hasGrades() ? Numbers.count(effect.worse()) : "",
            hasGrades() ? Show.share(effect.regraded(), effect.compared()) : "",
            Show.meanPd(effect.meanPd()),
            effect.compared() == 0 ? "" : Numbers.rounded(100 * effect.largest(), 3),
            trial.remark());
      }
    }
    draft.table(caption, grid);
  }
}
