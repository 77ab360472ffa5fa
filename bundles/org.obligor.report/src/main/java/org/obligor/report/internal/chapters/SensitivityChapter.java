package org.obligor.report.internal.chapters;

import java.util.Locale;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;

/** What each weight and parameter does to the grades. */
record SensitivityChapter(Subject subject, Draft draft) {
  void write() {
    if (subject.trials().isEmpty()) {
      draft.say(
          "The model has no weight or parameter to shift. Other numbers in its formulas are not"
              + " tried.");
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
        ".");
    String step = Numbers.percent(Sensitivity.RELATIVE_STEP);
    section(
        Sensitivity.Sort.WEIGHT,
        "Weights",
        "Weight of",
        "Each weight moves by "
            + Numbers.exact(100 * Sensitivity.WEIGHT_STEP)
            + " percentage points each way, within 0 and 100%. The others of its scorecard make up"
            + " the difference in proportion, or equally if they are all 0.");
    section(
        Sensitivity.Sort.PARAMETER,
        "Named parameters",
        "Parameter",
        "Each number moves by "
            + step
            + " of itself each way, and a count by at least 1. A 0 moves by that share of its"
            + " largest value in a scenario, or else by "
            + Numbers.exact(Sensitivity.STEP_FROM_ZERO)
            + ". Where a parameter is built into the fit, the model is fitted anew, and the table"
            + " says so.");
    section(
        Sensitivity.Sort.OF_A_STEP,
        "Methods' parameters and limits",
        "Value",
        "Each number that is written as an argument or a limit, and each single fitted number that"
            + " moves a PD, moves by "
            + step
            + " of itself each way. Nothing makes up for it, so a coefficient moves the level of"
            + " the PDs too. Fitted curves, omitted arguments and other numbers in formulas are not"
            + " tried.");
  }

  private boolean hasGrades() {
    return subject.plan().grades() != null;
  }

  private void section(Sensitivity.Sort kind, String title, String firstColumn, String method) {
    Grid grid =
        new Grid()
            .text(firstColumn)
            .number(
                "From",
                "To",
                "Better grade",
                "Worse grade",
                "Regraded",
                "Mean PD",
                "Largest change")
            .text("Remark");
    String owner = "";
    for (Sensitivity.Trial trial : subject.trials()) {
      Sensitivity.Target target = trial.target();
      if (target.kind() != kind) {
        continue;
      }
      if (!target.owner().equals(owner)) {
        owner = target.owner();
        grid.group(owner);
      }
      Sensitivity.Effect effect = trial.effect();
      if (effect == null || effect.compared() == 0) {
        grid.row(target.name(), target.from(), trial.to(), "", "", "", "", "", trial.remark());
      } else {
        grid.row(
            target.name(),
            target.from(),
            trial.to(),
            hasGrades() ? Numbers.count(effect.better()) : "",
            hasGrades() ? Numbers.count(effect.worse()) : "",
            hasGrades() ? Show.share(effect.regraded(), effect.compared()) : "",
            Show.meanPd(effect.meanPd()),
            Numbers.rounded(100 * effect.largest(), 3),
            trial.remark());
      }
    }
    if (!grid.isEmpty()) {
      draft.section(title);
      draft.say(method);
      draft.table("Sensitivity to " + title.toLowerCase(Locale.ROOT), grid);
    }
  }
}
