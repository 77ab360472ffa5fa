package org.obligor.report.internal.chapters;

import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.AnalystOverrides;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.model.Scenario;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.History;

/** The PDs of the portfolio, under scenarios too, and the overrides among them. */
record ResultsChapter(Subject subject, Draft draft) {
  void write() {
    draft.section("PDs");
    segments();
    if (!subject.summary().grades().isEmpty()) {
      draft.section("Grades");
      grades();
    }
    draft.section("Scenarios");
    scenarios();
    History history = subject.history();
    if (history != null) {
      draft.section("PDs through time");
      new ThroughTime(subject, history, draft).write();
    }
    draft.section("Analysts' overrides");
    overrides();
  }

  private void segments() {
    Summary summary = subject.summary();
    Column pds = subject.run().column(subject.plan().pd());
    draft.say(
        "Means are not weighted. They are over all rows that have a PD, the excluded ones too."
            + " Floors raised ",
        Words.count(summary.floored(), "PD"),
        ", and ceilings lowered ",
        Numbers.count(summary.capped()),
        ".");
    Grid means = new Grid().text("Segment").number("Rows", "Failed", "Mean PD");
    Grid spread = Distribution.withQuantiles(new Grid().text("Segment"));
    for (int i = 0; i < summary.segments().size(); i++) {
      Summary.Group segment = summary.segments().get(i);
      row(means, segment.name(), segment);
      quantiles(
          spread,
          segment.name(),
          new Distribution(pds, subject.rows(subject.plan().segments().get(i).scope())));
    }
    int unplaced =
        summary.all().rows() - summary.segments().stream().mapToInt(Summary.Group::rows).sum();
    if (unplaced > 0) {
      row(means, "(none)", new Summary.Group("", unplaced, unplaced, Double.NaN));
    }
    Distribution all = new Distribution(pds, subject.rows(Scope.PORTFOLIO));
    if (summary.segments().size() > 1 || unplaced > 0) {
      row(means, Text.strong("All rows"), summary.all());
      quantiles(spread, Text.strong("All rows"), all);
    }
    draft.table("Mean PD by segment", means);
    if (!all.isEmpty()) {
      draft.table("Distribution of the PD by segment", spread);
      all.histogram(Exhibit.Heading.percent("PD"), draft);
    }
  }

  private static void row(Grid grid, Object name, Summary.Group group) {
    grid.row(
        name,
        Numbers.count(group.rows()),
        Numbers.count(group.failed()),
        Show.meanPd(group.meanPd()));
  }

  private static void quantiles(Grid grid, Object name, Distribution pds) {
    grid.row(Stream.concat(Stream.of(name), pds.quantiles(Show::meanPd)).toArray());
  }

  private void grades() {
    Summary summary = subject.summary();
    Grid grid = new Grid().text("Grade").number("Rows", "Share", "Mean PD");
    for (Summary.Group grade : summary.grades()) {
      grid.row(
          grade.name(),
          Numbers.count(grade.rows()),
          Show.share(grade.rows(), summary.all().rows() - summary.all().failed()),
          Show.meanPd(grade.meanPd()));
    }
    draft.table("Rows with a PD, by grade", grid);
  }

  private void scenarios() {
    ModelText text = subject.text();
    List<Scenario> declared = text.top(Scenario.class);
    if (declared.isEmpty()) {
      draft.say("The model has no scenario.");
      return;
    }
    draft.say("A scenario gives parameters other values. It never fits anew.");
    Grid grid =
        new Grid().text("Scenario", "Sets").number("Rows", "Failed", "Mean PD").text("Note");
    Summary.Group all = subject.summary().all();
    grid.row(
        "(base)",
        "",
        Numbers.count(all.rows()),
        Numbers.count(all.failed()),
        Show.meanPd(all.meanPd()));
    for (Summary.Group result : subject.summary().scenarios()) {
      Scenario scenario =
          declared.stream()
              .filter(one -> one.getName().equals(result.name()))
              .findFirst()
              .orElseThrow();
      grid.row(
          result.name(),
          Text.join(
              "\n",
              scenario.getOverrides().stream()
                  .map(
                      one ->
                          Text.of(
                              text.formula(one),
                              text.note(one).isEmpty() ? "" : ": ",
                              text.note(one)))
                  .toList()),
          Numbers.count(result.rows()),
          Numbers.count(result.failed()),
          Show.meanPd(result.meanPd()),
          text.note(scenario));
    }
    draft.table("Mean PD under each scenario", grid);
  }

  private void overrides() {
    AnalystOverrides overrides = AnalystOverrides.of(subject.run());
    draft.say(
        overrides.notes().isEmpty()
            ? "No analyst's override applies to this run."
            : String.join(" ", overrides.notes()));
    Grid grid =
        new Grid()
            .text("Obligor")
            .number("Model's PD", "Analyst's PD")
            .text("Reason", "Author", "Expires", "State");
    for (AnalystOverrides.Entry entry : overrides.entries()) {
      grid.row(
          subject.key(entry.row()),
          Show.pd(entry.before()),
          Show.pd(entry.to()),
          entry.reason(),
          entry.author(),
          entry.expires(),
          entry.applied() ? "applied" : "expired");
    }
    draft.table("Analysts' overrides", grid);
  }
}
