package org.obligor.workflow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.run.Run;
import org.obligor.tables.internal.results.SummaryBlock;

/** What the summary sheet of a workbook of results says. */
public final class RunSummary {
  private RunSummary() {}

  /** Like run.json, it holds no time and no absolute path. */
  public static List<SummaryBlock> of(Scoring scoring, Summary summary) {
    List<List<Object>> segments = new ArrayList<>();
    for (Summary.Group group : summary.segments()) {
      List<String> kinds = summary.kinds().getOrDefault(group.name(), List.of());
      segments.add(
          List.of(
              group.name(),
              group.rows(),
              group.failed(),
              group.meanPd(),
              String.join("; ", kinds)));
    }
    Summary.Group all = summary.all();
    segments.add(List.of("(all)", all.rows(), all.failed(), all.meanPd()));
    return Stream.of(
            new SummaryBlock(List.of("Run", ""), facts(scoring, summary)),
            new SummaryBlock(
                List.of("Segment", "Rows", "Failed", "Mean PD", "Kind of PD"), segments),
            groups("Grade", summary.grades()),
            groups("Scenario", summary.scenarios()),
            new SummaryBlock(
                List.of("Input", "Rows", "SHA-256"),
                scoring.inputs().stream()
                    .map(
                        input ->
                            List.<Object>of(
                                String.valueOf(input.file().getFileName()),
                                input.rows(),
                                input.sha256()))
                    .toList()),
            new SummaryBlock(
                List.of("Notes"),
                Stream.concat(summary.notes().stream(), scoring.notes().stream())
                    .map(List::<Object>of)
                    .toList()))
        .filter(block -> !block.rows().isEmpty())
        .toList();
  }

  private static List<List<Object>> facts(Scoring scoring, Summary summary) {
    Run run = scoring.run();
    FitFile stored = scoring.stored();
    List<List<Object>> facts = new ArrayList<>();
    facts.add(List.of("Model", run.plan().name() + " " + run.plan().version()));
    facts.add(List.of("SHA-256 of the model", scoring.model().sha256()));
    facts.add(List.of("Tool", Tool.NAME + " " + Tool.VERSION));
    run.valuation().ifPresent(date -> facts.add(List.of("As of", date.toString())));
    new TreeMap<>(scoring.request().parameters())
        .forEach((name, value) -> facts.add(List.of("Set " + name, value)));
    facts.add(
        List.of(
            "Fit",
            stored == null
                ? scoring.fitInWords()
                : stored.file().getFileName() + ", SHA-256 " + stored.sha256()));
    facts.add(List.of("Rows with a warning", summary.warnings()));
    facts.add(List.of("Rows with imputed values", summary.imputedRows()));
    facts.add(List.of("Rows floored", summary.floored()));
    facts.add(List.of("Rows capped", summary.capped()));
    return facts;
  }

  private static SummaryBlock groups(String title, List<Summary.Group> groups) {
    return new SummaryBlock(
        List.of(title, "Rows", "Failed", "Mean PD"),
        groups.stream()
            .map(
                group ->
                    List.<Object>of(group.name(), group.rows(), group.failed(), group.meanPd()))
            .toList());
  }
}
