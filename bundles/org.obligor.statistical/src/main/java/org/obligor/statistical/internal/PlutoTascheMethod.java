package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.engine.method.Series;
import org.obligor.statistical.internal.maths.GradeCount;
import org.obligor.statistical.internal.maths.PlutoTasche;
import org.osgi.service.component.annotations.Component;

/** {@code pluto_tasche}: prudent PDs by grade, for a portfolio with few defaults. */
@Component(service = Method.class)
public final class PlutoTascheMethod implements Estimator, Exportable {
  private static final Argument GRADE =
      Argument.of(
          "grade", Kind.TEXT, Shape.VALUE, "The obligor's grade at the start of the period.");
  private static final Argument ORDER =
      Argument.of("order", Kind.TEXT, Shape.LIST, "All grades, from best to worst.")
          .with(Trait.CONSTANT);
  private static final Argument CONFIDENCE =
      Argument.number("confidence", "The confidence level of the bounds, such as 90%.")
          .within(PlutoTasche.CONFIDENCES)
          .with(Trait.CONSTANT);
  private static final Argument CORRELATION =
      Argument.number(
              "correlation",
              "The correlation of any two obligors' assets; 0 for independent defaults.")
          .within(PlutoTasche.CORRELATIONS)
          .with(Trait.CONSTANT)
          .orElse(0);
  private static final Argument OUTCOME = Argument.outcome();
  private static final Argument HORIZON =
      Argument.number(
              "horizon",
              "The years that the outcome covers. It labels the PD and does not change it.")
          .within(Range.POSITIVE)
          .with(Trait.CONSTANT)
          .orElse(1);

  private static final Result PD =
      Result.pd(
          "pd", Measure.REAL_WORLD, HORIZON, "The upper bound for the PD of the obligor's grade.");
  private static final Result OBLIGORS =
      Result.number(
          "obligors", Range.NOT_NEGATIVE, "The fitted rows of this grade and all worse ones.");
  private static final Result DEFAULTS =
      Result.number("defaults", Range.NOT_NEGATIVE, "The defaults among them.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "pluto_tasche",
              "The most prudent PD of each grade, for a portfolio with few defaults or none.")
          .arguments(GRADE, ORDER, CONFIDENCE, CORRELATION, OUTCOME, HORIZON)
          .results(PD, OBLIGORS, DEFAULTS)
          .formula(
              "Each grade is pooled with all worse ones. Its bound is the PD p at which the"
                  + " probability of at most the pool's defaults is 1 − confidence. Given a"
                  + " standard normal factor Y, obligors default independently with the probability"
                  + " N((N⁻¹(p) − √correlation × Y) / √(1 − correlation)), where N is the standard"
                  + " normal distribution function. A pool without a survivor has the bound 100%."
                  + " That gives a warning, as does a bound below that of a better grade. The fit"
                  + " keeps only the counts, so a scenario may change the confidence and the"
                  + " correlation.")
          .assumptions(
              "The order is right: no grade is safer than a better one.",
              "All rows belong to one period. In a panel each row counts as another obligor, and"
                  + " all share one value of the factor.",
              "The bounds are not scaled to a central tendency, and are meant to lie above the true"
                  + " PDs.")
          .source(
              "The most prudent estimation of Katja Pluto and Dirk Tasche (2005), \"Estimating"
                  + " Probabilities of Default for Low Default Portfolios\", for one period.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    List<String> order = new ArrayList<>();
    for (@Nullable String[] item : sample.textLists(ORDER)) {
      String grade = item[0];
      if (grade == null) {
        throw new MethodException("a grade in the order is missing");
      }
      order.add(grade);
    }
    // The levels are kept for the exhibit alone.
    return GradeHistory.count(order, sample.texts(GRADE), sample.numbers(OUTCOME))
        .parameters()
        .with(CONFIDENCE.name(), sample.numbers(CONFIDENCE)[0])
        .with(CORRELATION.name(), sample.numbers(CORRELATION)[0]);
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    GradeHistory history = GradeHistory.read(fitted);
    List<GradeCount> pools = GradeCount.pooledWithWorse(history.counts());
    Map<PlutoTasche, double[]> solved = new ConcurrentHashMap<>();
    solved.computeIfAbsent(fittedRule(fitted), history::bounds);
    return row -> {
      Series order = row.series(ORDER);
      requireOrder(
          IntStream.range(0, order.size()).mapToObj(order::text).toList(), history.grades());
      int place = GradeHistory.place(history.grades(), row.text(GRADE));
      PlutoTasche rule = new PlutoTasche(row.number(CONFIDENCE), row.number(CORRELATION));
      double[] bounds = solved.computeIfAbsent(rule, history::bounds);
      if (bounds[place] == 1) {
        row.warn("no fitted obligor of this grade or a worse one survived, so the bound is 100%");
      } else if (Arrays.stream(bounds, 0, place).anyMatch(better -> better > bounds[place])) {
        row.warn(
            "the bound of this grade is below that of a better one; check the order, or merge the"
                + " grades");
      }
      row.set(PD, bounds[place]);
      row.set(OBLIGORS, pools.get(place).obligors());
      row.set(DEFAULTS, pools.get(place).defaults());
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    GradeHistory history = GradeHistory.read(fitted);
    requireOrder(form.constants(ORDER), history.grades());
    List<GradeCount> pools = GradeCount.pooledWithWorse(history.counts());
    double[] bounds =
        history.bounds(new PlutoTasche(form.constant(CONFIDENCE), form.constant(CORRELATION)));
    Expression grade = form.value(GRADE);
    Expression bound = byGrade(grade, history, place -> bounds[place]);
    form.reject(bound.isPresent().not());
    form.set(PD, bound);
    form.set(OBLIGORS, byGrade(grade, history, place -> pools.get(place).obligors()));
    form.set(DEFAULTS, byGrade(grade, history, place -> pools.get(place).defaults()));
  }

  private static Expression byGrade(
      Expression grade, GradeHistory history, IntToDoubleFunction figure) {
    Expression found = Expression.MISSING;
    for (int place = history.grades().size() - 1; place >= 0; place--) {
      found =
          grade
              .is(history.grades().get(place))
              .choose(Expression.of(figure.applyAsDouble(place)), found);
    }
    return found;
  }

  private static void requireOrder(List<?> order, List<String> fitted) {
    if (!order.equals(fitted)) {
      throw new MethodException("the order is not the one that was fitted; fit the model again");
    }
  }

  private static PlutoTasche fittedRule(Parameters fitted) {
    return new PlutoTasche(fitted.number(CONFIDENCE.name()), fitted.number(CORRELATION.name()));
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    GradeHistory history = GradeHistory.read(fitted);
    PlutoTasche rule = fittedRule(fitted);
    List<GradeCount> pools = GradeCount.pooledWithWorse(history.counts());
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < pools.size(); i++) {
      GradeCount own = history.counts().get(i);
      GradeCount pool = pools.get(i);
      rows.add(
          List.of(
              history.grades().get(i),
              own.obligors(),
              own.defaults(),
              pool.obligors(),
              pool.defaults(),
              rule.confidence(),
              rule.correlation(),
              rule.upperBound(pool)));
    }
    return List.of(
        new Exhibit.Table(
            "Upper bounds by grade, as fitted",
            List.of(
                Heading.text("Grade"),
                Heading.count("Obligors"),
                Heading.count("Defaults"),
                Heading.count("Pooled obligors"),
                Heading.count("Pooled defaults"),
                Heading.percent("Confidence"),
                Heading.percent("Correlation"),
                Heading.percent("Upper bound")),
            rows));
  }
}
