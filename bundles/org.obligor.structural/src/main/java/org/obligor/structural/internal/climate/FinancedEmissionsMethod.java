package org.obligor.structural.internal.climate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.osgi.service.component.annotations.Component;

/** {@code financed_emissions}: the portfolio's share of its obligors' emissions. */
@Component(service = Method.class)
public final class FinancedEmissionsMethod implements Statistic {
  private static final double MILLION = 1e6;

  private static final Argument EXPOSURE =
      Argument.money("exposure", "The amount lent or invested, which every row must have.")
          .within(Range.NOT_NEGATIVE);
  private static final Argument VALUE =
      Argument.money("value", "The value of the whole firm: its equity and its debt.")
          .within(Range.POSITIVE);
  private static final Argument REVENUE =
      Argument.money("revenue", "A year's. Adds the weighted carbon intensity.")
          .within(Range.POSITIVE)
          .with(Trait.OPTIONAL);

  private static final Result TONNES =
      Result.number("tonnes", Range.NOT_NEGATIVE, "The financed emissions of a year.");
  private static final Result COVERAGE =
      Result.number("coverage", "The share of the exposure that has emissions and a value.");
  private static final Result INTENSITY =
      Result.number(
          "weighted_intensity",
          Range.NOT_NEGATIVE,
          "The weighted average carbon intensity (WACI), in tonnes per million of revenue.");
  private static final Result INTENSITY_COVERAGE =
      Result.number(
          "intensity_coverage", "The share of the exposure that has emissions and a revenue.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "financed_emissions",
              "The emissions that the portfolio finances, and its weighted carbon intensity.")
          .arguments(EXPOSURE, CarbonArguments.EMISSIONS, VALUE, REVENUE, Holdings.BY)
          .results(TONNES, COVERAGE, INTENSITY, INTENSITY_COVERAGE)
          .formula(
              "tonnes = Σ emissions × exposure / value. weighted_intensity = Σ exposure ×"
                  + " (emissions / revenue in millions) / Σ exposure. Each sum is over the rows"
                  + " that have its figures. In a panel, only the latest period counts.")
          .assumptions(
              "Rows without the figures are left out, with a warning, so the tonnes are then too"
                  + " few. Put a requirement on the coverage.",
              "As in every statistic, rows that are excluded or have no PD do not count, and the"
                  + " coverage does not show them.")
          .source(Thesis.at("equations 2.35 to 2.37"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  /** A figure per row, which is NaN where the row lacks something for it. */
  private record Figure(IntToDoubleFunction value) {
    Holdings known(Holdings rows) {
      return rows.where(row -> !Double.isNaN(value.applyAsDouble(row)));
    }

    double sum(Holdings rows) {
      Holdings known = known(rows);
      return known.size() == 0 ? Double.NaN : known.sum(value);
    }

    double mean(Holdings rows, double[] exposures) {
      return known(rows).mean(value, exposures);
    }

    double coverage(Holdings rows, double[] exposures) {
      return known(rows).sum(row -> exposures[row]) / rows.sum(row -> exposures[row]);
    }

    void warnOfGaps(Holdings rows, String needed, Findings findings) {
      int gaps = rows.size() - known(rows).size();
      if (gaps > 0) {
        findings.warn(
            "%s of %s rows lack usable emissions or %s".formatted(gaps, rows.size(), needed));
      }
    }
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Holdings all = Holdings.latest(run, findings);
    double[] exposures = all.complete(run, EXPOSURE);
    double[] emissions = run.numbers(CarbonArguments.EMISSIONS);
    double[] values = run.numbers(VALUE);
    Figure financed = new Figure(row -> emissions[row] * exposures[row] / values[row]);
    financed.warnOfGaps(all, "value, and are left out of the tonnes", findings);
    int oversized = all.where(row -> exposures[row] > values[row]).size();
    if (oversized > 0) {
      findings.warn(
          "the exposure exceeds the value of the firm in %s of %s rows; check the units"
              .formatted(oversized, all.size()));
    }
    findings.set(TONNES, financed.sum(all));
    findings.set(COVERAGE, financed.coverage(all, exposures));

    Map<Heading, ToDoubleFunction<Holdings>> columns = new LinkedHashMap<>();
    columns.put(Heading.count("Rows"), Holdings::size);
    columns.put(Heading.number("Exposure"), rows -> rows.sum(row -> exposures[row]));
    columns.put(Heading.number("Tonnes financed"), financed::sum);
    columns.put(Heading.percent("Coverage"), rows -> financed.coverage(rows, exposures));
    if (run.has(REVENUE)) {
      double[] revenues = run.numbers(REVENUE);
      Figure intensity = new Figure(row -> MILLION * emissions[row] / revenues[row]);
      intensity.warnOfGaps(all, "revenue, and are left out of the intensity", findings);
      findings.set(INTENSITY, intensity.mean(all, exposures));
      findings.set(INTENSITY_COVERAGE, intensity.coverage(all, exposures));
      columns.put(
          Heading.number("Tonnes per million of revenue"), rows -> intensity.mean(rows, exposures));
    }
    findings.show(table(run, all, columns));
  }

  private static Table table(
      Evidence run, Holdings all, Map<Heading, ToDoubleFunction<Holdings>> columns) {
    Heading first = Heading.text(run.has(Holdings.BY) ? run.label(Holdings.BY) : "Group");
    return new Table(
        "Financed emissions",
        Stream.concat(Stream.of(first), columns.keySet().stream()).toList(),
        Stream.concat(all.groups(run).entrySet().stream(), Stream.of(Map.entry("(all)", all)))
            .map(
                group ->
                    Stream.<Object>concat(
                            Stream.of(group.getKey()),
                            columns.values().stream()
                                .map(column -> column.applyAsDouble(group.getValue())))
                        .toList())
            .toList());
  }
}
