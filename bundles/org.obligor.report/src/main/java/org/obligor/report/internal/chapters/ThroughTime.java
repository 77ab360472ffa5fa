package org.obligor.report.internal.chapters;

import java.time.LocalDate;
import java.util.List;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.report.internal.content.Draft;
import org.obligor.workflow.internal.History;

/** The watch list of a history, and the paths of the PDs that head it. */
record ThroughTime(Subject subject, History history, Draft draft) {
  private static final int CHARTED = 5;

  void write() {
    List<LocalDate> dates = history.dates();
    String span = dates.get(0) + " to " + dates.get(dates.size() - 1);
    draft.say(
        "The model was run as of ",
        Words.count(dates.size(), "date"),
        ", from ",
        span,
        ". Only dated tables change from date to date; the portfolio's own columns and the fit do"
            + " not.",
        history.gaps() == 0
            ? ""
            : " Over all obligors and dates, there is no PD in "
                + Words.count(history.gaps(), "case")
                + ".");
    List<History.Rise> risers = history.risers();
    if (risers.isEmpty()) {
      draft.say("No PD has risen.");
      return;
    }
    Exhibit.Chart paths =
        new Exhibit.Chart(
            "The PDs that rose most",
            Exhibit.Heading.date("As of"),
            Exhibit.Heading.percent("PD"),
            risers.stream().limit(CHARTED).map(rise -> path(rise.row())).toList());
    new Exhibition(draft).write(span, List.of(history.watchList(), paths));
  }

  private Exhibit.Curve path(int row) {
    List<Exhibit.Point> points =
        history.moments(row).stream()
            .filter(moment -> !Double.isNaN(moment.pd()))
            .map(moment -> Exhibit.Point.on(moment.date(), moment.pd()))
            .toList();
    // A line would pass over a gap as if there had been a PD.
    boolean whole = points.size() == history.dates().size();
    return new Exhibit.Curve(
        subject.key(row), whole ? Exhibit.Style.LINE : Exhibit.Style.POINTS, points);
  }
}
