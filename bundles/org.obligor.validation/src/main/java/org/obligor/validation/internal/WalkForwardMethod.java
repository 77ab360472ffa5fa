package org.obligor.validation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.osgi.service.component.annotations.Component;

/** {@code walk_forward}: the model's power in periods later than those it has learned from. */
@Component(service = Method.class)
public final class WalkForwardMethod extends Standard {
  /** Each period costs a fit, and every validation runs the default. */
  private static final int MOST_BY_DEFAULT = 10;

  private static final Argument START =
      Constants.number(
              "start",
              Range.FINITE,
              "The first period scored; for dates, its year. If left out, the first with half of"
                  + " the defaults before it, but at most ten periods are scored.")
          .with(Trait.OPTIONAL);
  private static final Argument LAST =
      Constants.whole(
              "last",
              1,
              10_000,
              "Instead of start: how many of the latest periods with outcomes are scored.")
          .with(Trait.OPTIONAL);

  private static final Result FIRST = Result.text("start", "The first period that was scored.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "walk_forward", "The model's power in periods later than those it has learned from.")
          .arguments(START, LAST, Power.CONFIDENCE, Cases.OUTCOME)
          .results(
              Power.results(
                  OutOfSample.IN_SAMPLE,
                  OutOfSample.UNSCORED,
                  ParameterStability.SIGN_CHANGES,
                  FIRST))
          .formula(
              "Each period from the start on gets its PDs from the model as fitted on strictly"
                  + " earlier periods. These PDs are pooled, and judged as by discrimination.")
          .assumptions(
              OutOfSample.REFITS,
              OutOfSample.FAILURES.formatted("period"),
              "A period's outcomes are known by the next. With five-year outcomes in yearly"
                  + " periods they are not, and the figure flatters the model.")
          .source(Phrases.dwyer("4.6"))
          .build();

  public WalkForwardMethod() {
    super(DECLARATION);
  }

  @Override
  public void check(CallSite call) {
    if (call.gives(START) && call.gives(LAST)) {
      call.reject(LAST, "Both start and last say where to begin.", "Give one of them.");
    }
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    OutOfSample.requireLearning(run);
    Grouping periods = Periods.several(run);
    Cases cases = Cases.of(run, findings);
    List<Cases> byPeriod = cases.split(periods);
    int[] known =
        IntStream.range(0, periods.size()).filter(i -> byPeriod.get(i).size() > 0).toArray();
    if (known.length < 2) {
      throw new MethodException("only one period has outcomes");
    }
    double[] years = periods.each(run.years());
    int place =
        run.has(START)
            ? given(Constants.read(run, START), known, years)
            : run.has(LAST)
                ? known.length - (int) Constants.read(run, LAST)
                : byDefault(known, byPeriod, cases.defaults());
    if (place <= 0) {
      throw new MethodException(
          "the first period scored needs an earlier one to learn from; the earliest that has one is"
              + " "
              + periods.names().get(known[1]));
    }
    if (IntStream.range(1, years.length).anyMatch(i -> years[i] - years[i - 1] < 1)) {
      findings.warn(
          "periods are less than a year apart; if outcomes look further ahead than the next period,"
              + " each fit has seen defaults that were not yet known");
    }
    int first = known[place];
    findings.set(FIRST, periods.names().get(first));
    new OutOfSample(run, findings, periods)
        .judge(cases.where(row -> periods.of(row) >= first), (scored, period) -> period < scored);
  }

  private static int given(double start, int[] known, double[] years) {
    if (Double.isNaN(years[0])) {
      throw new MethodException("the periods are texts, so give last instead of start");
    }
    return IntStream.range(0, known.length)
        .filter(place -> years[known[place]] >= start)
        .findFirst()
        .orElseThrow(() -> new MethodException("no period from the start on has outcomes"));
  }

  // Stops short of half where the periods that are left would have no default to judge by.
  private static int byDefault(int[] known, List<Cases> byPeriod, int defaults) {
    int place = 1;
    int before = byPeriod.get(known[0]).defaults();
    while (place < known.length - 1 && 2 * before < defaults) {
      before += byPeriod.get(known[place]).defaults();
      if (before == defaults) {
        break;
      }
      place++;
    }
    return Math.max(place, known.length - MOST_BY_DEFAULT);
  }
}
