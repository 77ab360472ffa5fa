package org.obligor.structural.internal.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Curve;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Point;
import org.obligor.engine.method.Exhibit.Style;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.structural.internal.maths.signals.TermStructure;
import org.osgi.service.component.annotations.Component;

/** {@code term_structure}: PDs up to five years, from ratings' cumulative default rates. */
@Component(service = Method.class)
public final class TermStructureMethod implements Estimator {
  private static final String YEARS = "years";
  private static final String INTERCEPTS = "intercepts";
  private static final String SLOPES = "slopes";

  private static final Argument PD = Argument.probability("pd", "A real-world one-year PD.");
  private static final Argument TWO_YEARS = cumulative("two").with(Trait.OPTIONAL);
  private static final Argument THREE_YEARS = cumulative("three").with(Trait.OPTIONAL);
  private static final Argument FOUR_YEARS = cumulative("four").with(Trait.OPTIONAL);
  private static final Argument FIVE_YEARS = cumulative("five");
  private static final List<Argument> BY_YEAR =
      List.of(RatingHistory.ONE_YEAR, TWO_YEARS, THREE_YEARS, FOUR_YEARS, FIVE_YEARS);
  private static final Argument HORIZON =
      Argument.number("horizon", "In years. It need not be whole.")
          .within(Range.closed(1, TermStructure.LONGEST))
          .orElse(TermStructure.LONGEST);

  private static final Result CUMULATIVE =
      Result.pd("cumulative", Measure.REAL_WORLD, HORIZON, "The PD from now to the horizon.")
          .inMeasureOf(PD);
  private static final List<Result> FROM_YEAR_2 =
      IntStream.rangeClosed(2, TermStructure.LONGEST)
          .mapToObj(
              years ->
                  Result.pd(
                          "year_" + years,
                          Measure.REAL_WORLD,
                          years,
                          "The cumulative PD over %s years.".formatted(years))
                      .inMeasureOf(PD))
          .toList();

  private static final Declaration DECLARATION =
      Declaration.of(
              "term_structure",
              "Cumulative PDs for one to five years, by regressing ratings' cumulative default"
                  + " rates on their one-year rates.")
          .arguments(
              PD,
              RatingHistory.RATINGS,
              RatingHistory.ONE_YEAR,
              TWO_YEARS,
              THREE_YEARS,
              FOUR_YEARS,
              FIVE_YEARS,
              HORIZON)
          .results(
              Stream.concat(Stream.of(CUMULATIVE), FROM_YEAR_2.stream()).toArray(Result[]::new))
          .formula(
              "For each horizon given, the log-odds of the cumulative rates above 0 are regressed"
                  + " by least squares on those of the one-year rates, smoothed as in letter_score."
                  + " The line is then read at the log-odds of pd. One year gives pd itself, and"
                  + " between the horizons given the hazard is constant. Where a line falls below a"
                  + " shorter horizon's PD, that PD holds, with a warning. So the result never"
                  + " falls as the horizon or pd rises.")
          .assumptions(
              "An obligor's risk develops like that of rated firms with the same one-year PD.",
              "PDs beyond the best and the worst rating's are extrapolated.")
          .source(
              Signals.source("PD term structure pre-scored database")
                  + " The log-odds of the one-year rate and the rule for crossing lines are"
                  + " Obligor's own.")
          .build();

  private static Argument cumulative(String years) {
    return RatingHistory.rates(
        years + "_years", "Each rating's cumulative default rate over " + years + " years.");
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    RatingHistory history = RatingHistory.of(sample);
    Parameters fitted = history.parameters();
    List<TermStructure.Line> lines = new ArrayList<>();
    Argument shorter = RatingHistory.ONE_YEAR;
    for (int years = 2; years <= TermStructure.LONGEST; years++) {
      Argument given = BY_YEAR.get(years - 1);
      if (sample.has(given)) {
        double[] rates = RatingHistory.shared(sample, given);
        lines.add(TermStructure.Line.fit(years, history.smoothed(), rates));
        // One rating's rate may dip, since each horizon is observed on other cohorts.
        if (StatUtils.sum(rates) <= StatUtils.sum(fitted.numbers(shorter.name()))) {
          throw new MethodException(
              "the rates of %s are on average not above those of %s; give cumulative rates, not yearly ones"
                  .formatted(given, shorter));
        }
        fitted = fitted.with(given.name(), rates);
        shorter = given;
      }
    }
    return fitted
        .with(YEARS, lines.stream().mapToDouble(TermStructure.Line::years).toArray())
        .with(INTERCEPTS, lines.stream().mapToDouble(TermStructure.Line::intercept).toArray())
        .with(SLOPES, lines.stream().mapToDouble(TermStructure.Line::slope).toArray());
  }

  private static TermStructure read(Parameters fitted) {
    double[] years = fitted.numbers(YEARS);
    double[] intercepts = Signals.stored(fitted, INTERCEPTS, years.length);
    double[] slopes = Signals.stored(fitted, SLOPES, years.length);
    return new TermStructure(
        IntStream.range(0, years.length)
            .mapToObj(i -> new TermStructure.Line((int) years[i], intercepts[i], slopes[i]))
            .toList());
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    TermStructure structure = read(fitted);
    return row -> {
      double pd = row.number(PD);
      if (structure.levelsOff(pd)) {
        row.warn(
            "the fitted lines cross at this PD, so the term structure stays level for a year or"
                + " more, which understates the later risk");
      }
      row.set(CUMULATIVE, structure.cumulative(pd, row.number(HORIZON)));
      for (int i = 0; i < FROM_YEAR_2.size(); i++) {
        row.set(FROM_YEAR_2.get(i), structure.cumulative(pd, i + 2));
      }
    };
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    TermStructure structure = read(fitted);
    RatingHistory history = RatingHistory.read(fitted);
    double[] smoothed = history.smoothed();
    List<List<Object>> rows = new ArrayList<>();
    List<Curve> regressions = new ArrayList<>();
    List<Point> observed = new ArrayList<>();
    for (TermStructure.Line line : structure.lines()) {
      rows.add(List.of(line.years(), line.intercept(), line.slope()));
      regressions.add(
          Signals.curve(
              line.years() + " years",
              Style.LINE,
              Arrays.stream(smoothed).mapToObj(pd -> logOdds(pd, line.pd(pd)))));
      double[] rates =
          Signals.stored(fitted, BY_YEAR.get(line.years() - 1).name(), smoothed.length);
      for (int i = 0; i < rates.length; i++) {
        observed.add(logOdds(smoothed[i], rates[i]));
      }
    }
    regressions.add(Signals.curve("Observed", Style.POINTS, observed.stream()));
    return List.of(
        new Exhibit.Table(
            "Lines in the log-odds",
            List.of(Heading.count("Years"), Heading.number("Intercept"), Heading.number("Slope")),
            rows),
        new Exhibit.Chart(
            "Cumulative against one-year default rates",
            Heading.number("Log-odds over one year"),
            Heading.number("Cumulative log-odds"),
            regressions),
        new Exhibit.Chart(
            "Term structure by rating",
            Heading.number("Years"),
            Heading.percent("Cumulative PD"),
            history.scale().ratings().stream()
                .map(
                    rating ->
                        Signals.line(
                            rating.name(),
                            1,
                            TermStructure.LONGEST,
                            years -> structure.cumulative(rating.defaultRate(), years)))
                .toList()));
  }

  private static Point logOdds(double oneYear, double cumulative) {
    return new Point(Link.LOGIT.index(oneYear), Link.LOGIT.index(cumulative));
  }
}
