package org.obligor.statistical.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.statistical.internal.maths.CyclePosition;
import org.osgi.service.component.annotations.Component;

/** {@code cycle_gap}: how far an industry's index is from its long-run mean. */
@Component(service = Method.class)
public final class CycleGapMethod implements Formula {
  private static final Argument INDEX =
      Argument.series(
          "index",
          "The history of the distance to default of listed firms in the obligor's industry, oldest"
              + " first.");
  private static final Argument SECOND_INDEX =
      Argument.series(
              "second_index",
              "Another such history to blend with it, as for a wider region. Give it with weight.")
          .with(Trait.OPTIONAL);
  private static final Argument WEIGHT =
      Argument.probability(
              "weight", "The share of index in the blend. An index without a share is not read.")
          .with(Trait.OPTIONAL);
  private static final Argument FALLBACK =
      Argument.series(
              "fallback", "The history for all industries, for an obligor that has neither index.")
          .with(Trait.OPTIONAL);
  private static final Argument MIN_HISTORY =
      Argument.number("min_history", "The fewest values from which a long-run mean is taken.")
          .within(Range.atLeast(2))
          .with(Trait.WHOLE, Trait.CONSTANT)
          .orElse(5);

  private static final Result GAP =
      Result.number(
          "gap",
          Range.FINITE,
          "The level less the long-run mean; negative when times are worse than usual.");
  private static final Result LEVEL =
      Result.number("level", Range.FINITE, "The latest value of the blend.");
  private static final Result LONG_RUN_MEAN =
      Result.number("long_run_mean", Range.FINITE, "The mean of its history.");
  private static final Result USES_FALLBACK =
      Result.flag("uses_fallback", "Whether the fallback stood in for the industry's indices.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "cycle_gap",
              "How far an industry's distance to default is from its long-run mean, for"
                  + " credit_cycle.")
          .arguments(INDEX, SECOND_INDEX, WEIGHT, FALLBACK, MIN_HISTORY)
          .results(GAP, LEVEL, LONG_RUN_MEAN, USES_FALLBACK)
          .formula(
              "An index's gap is its last value less the mean of all its values, the last included."
                  + " gap = weight × the gap of index + (1 − weight) × the gap of second_index. A"
                  + " dated series ends at the row's own period, so the mean holds nothing from the"
                  + " row's future.")
          .assumptions(
              "The history is evenly spaced and spans at least one whole cycle.",
              "The last value is current, however old it is.",
              "Moving a whole history moves its mean too, and leaves the gap as it was. To stress"
                  + " the cycle, change the gap or only the latest values.",
              "A misspelt industry has no index, and so takes the fallback. Declare the column as a"
                  + " category.")
          .source(
              Paper.section("3.4")
                  + " It gives the blend and the fallback; measuring the gap as a difference is"
                  + " Obligor's own choice.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(SECOND_INDEX) != call.gives(WEIGHT)) {
      call.reject(
          call.gives(WEIGHT) ? WEIGHT : SECOND_INDEX,
          "A blend needs both a second index and a weight.",
          "Give both second_index and weight, or neither.");
    }
  }

  @Override
  public void compute(Row row) {
    boolean fallsBack =
        !hasValues(row, INDEX) && !hasValues(row, SECOND_INDEX) && row.has(FALLBACK);
    CyclePosition position = fallsBack ? position(row, FALLBACK) : blend(row);
    row.set(GAP, position.gap());
    row.set(LEVEL, position.level());
    row.set(LONG_RUN_MEAN, position.longRunMean());
    row.set(USES_FALLBACK, fallsBack);
  }

  private static boolean hasValues(Row row, Argument index) {
    return row.has(index) && row.series(index).size() > 0;
  }

  private static CyclePosition blend(Row row) {
    double weight = row.has(WEIGHT) || row.has(SECOND_INDEX) ? row.number(WEIGHT) : 1;
    if (weight == 0 || weight == 1) {
      return position(row, weight == 1 ? INDEX : SECOND_INDEX);
    }
    return position(row, INDEX).blend(weight, position(row, SECOND_INDEX));
  }

  private static CyclePosition position(Row row, Argument index) {
    double[] history = row.list(index);
    double fewest = row.number(MIN_HISTORY);
    if (history.length < fewest) {
      throw new MethodException(
          "a long-run mean needs "
              + (long) fewest
              + " values, but "
              + index.name()
              + " has "
              + history.length
              + " for this row");
    }
    return CyclePosition.of(history);
  }
}
