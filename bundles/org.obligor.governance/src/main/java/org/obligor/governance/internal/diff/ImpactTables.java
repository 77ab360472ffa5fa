package org.obligor.governance.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.language.internal.compile.ChangeMeasure;

/** A comparison's figures as tables, for a terminal, a pull request and the IDE alike. */
public final class ImpactTables {
  private ImpactTables() {}

  /** Only those that have something to say. */
  public static List<Exhibit.Table> of(Comparison comparison) {
    Impact impact = comparison.impact();
    if (impact == null
        || comparison.classification().verdict() == Classification.Verdict.UNCHANGED) {
      return List.of();
    }
    List<Exhibit.Table> tables =
        new ArrayList<>(List.of(measures(impact, comparison.classification())));
    if (impact.movesAnything()) {
      tables.add(segments(impact));
      tables.add(shifts(impact));
      impact.migration().map(ImpactTables::migration).ifPresent(tables::add);
      tables.add(movers("Largest movers", impact.largestMovers()));
      tables.add(
          movers(
              "PDs gained (%s) and lost (%s)".formatted(impact.gained(), impact.lost()),
              impact.gainedOrLost()));
    }
    return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
  }

  private static Exhibit.Table measures(Impact impact, Classification classification) {
    List<List<Object>> rows = new ArrayList<>();
    for (ChangeMeasure measure : ChangeMeasure.values()) {
      List<Classification.Test> tests =
          classification.tests().stream()
              .filter(test -> test.threshold().measure() == measure)
              .toList();
      double value = impact.measure(measure);
      rows.add(
          List.of(
              measure.word(),
              Double.isNaN(value)
                  ? "undefined"
                  : measure.falls() ? Numbers.rounded(value, 6) : Numbers.percent(value, 4),
              tests.stream()
                  .map(test -> test.threshold().text().substring(measure.word().length() + 1))
                  .collect(Collectors.joining(" or ")),
              tests.isEmpty()
                  ? ""
                  : tests.stream().anyMatch(Classification.Test::isMaterial)
                      ? "MATERIAL"
                      : "not material"));
    }
    return new Exhibit.Table(
        "Size of the change",
        List.of(
            Heading.text("Measure"),
            Heading.number("Value"),
            Heading.text("Material when"),
            Heading.text("Verdict")),
        rows);
  }

  private static Exhibit.Table segments(Impact impact) {
    List<Impact.Group> groups = new ArrayList<>(impact.segments());
    if (groups.size() > 1) {
      groups.add(impact.all());
    }
    return new Exhibit.Table(
        "PDs by segment",
        List.of(
            Heading.text("Segment"),
            Heading.count("Rows"),
            Heading.percent("Old mean"),
            Heading.percent("New mean"),
            Heading.count("Fell"),
            Heading.count("Rose"),
            Heading.count("Regraded")),
        groups.stream()
            .map(
                group ->
                    List.<Object>of(
                        group.name(),
                        group.rows(),
                        group.meanBefore(),
                        group.meanAfter(),
                        group.fell(),
                        group.rose(),
                        group.regraded()))
            .toList());
  }

  private static Exhibit.Table shifts(Impact impact) {
    return new Exhibit.Table(
        "PD shifts",
        List.of(Heading.text("Share of the old PD"), Heading.count("Fell"), Heading.count("Rose")),
        impact.shifts().stream()
            .map(shift -> List.<Object>of(shift.size(), shift.fell(), shift.rose()))
            .toList());
  }

  private static Exhibit.Table migration(Impact.Migration migration) {
    return new Exhibit.Table(
        "Grade migration, from old (rows) to new (columns)",
        Stream.concat(Stream.of(Heading.text("Grade")), migration.to().stream().map(Heading::count))
            .toList(),
        IntStream.range(0, migration.from().size())
            .mapToObj(
                i ->
                    Stream.<Object>concat(
                            Stream.of(migration.from().get(i)), migration.counts().get(i).stream())
                        .toList())
            .toList());
  }

  private static Exhibit.Table movers(String title, List<Impact.Mover> movers) {
    return new Exhibit.Table(
        title,
        List.of(
            Heading.text("Obligor"),
            Heading.text("Segment"),
            Heading.percent("Old PD"),
            Heading.percent("New PD"),
            Heading.text("Grade")),
        movers.stream()
            .map(
                mover ->
                    List.<Object>of(
                        mover.key(),
                        fromTo(mover.before().segment(), mover.after().segment()),
                        mover.before().pd(),
                        mover.after().pd(),
                        fromTo(mover.before().grade(), mover.after().grade())))
            .toList());
  }

  private static String fromTo(String before, String after) {
    return before.equals(after)
        ? after
        : (before.isEmpty() ? "none" : before) + " → " + (after.isEmpty() ? "none" : after);
  }
}
