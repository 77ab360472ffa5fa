package org.obligor.statistical.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.engine.method.Series;
import org.obligor.statistical.internal.maths.RatingScale;
import org.osgi.service.component.annotations.Component;

/** {@code implied_rating}: the rating whose default rate is nearest to a PD. */
@Component(service = Method.class)
public final class ImpliedRatingMethod implements Formula, Exportable {
  private static final Argument PD = Argument.probability("pd", "The PD to be rated.");
  private static final Argument RATINGS =
      Argument.of(
          "ratings",
          Kind.TEXT,
          Shape.SERIES,
          "The ratings from best to worst, without default itself. A table keeps its file's order"
              + " if it has no key.");
  private static final Argument DEFAULT_RATES =
      Argument.series(
              "default_rates",
              "Each rating's default rate, over the PD's horizon. Unless smoothed, they must be"
                  + " above 0 and rise.")
          .within(RatingScale.RATES);
  private static final Argument SMOOTH =
      Argument.of(
              "smooth",
              Kind.FLAG,
              Shape.VALUE,
              "Whether to replace the rates by a rising curve. Observed rates mostly need it: the"
                  + " best ratings have no defaults, and neighbours swap places.")
          .orElse(false);

  private static final Result RATING = Result.text("rating", "The implied rating.");
  private static final Result NOTCH =
      Result.number("notch", Range.atLeast(1), "Its place on the scale; 1 is the best.");
  private static final Result DEFAULT_RATE =
      Result.adjustedPd("default_rate", PD, "Its default rate, as given or smoothed.");

  private static final Declaration DECLARATION =
      Declaration.of("implied_rating", "The rating whose default rate is nearest to a PD.")
          .arguments(PD, RATINGS, DEFAULT_RATES, SMOOTH)
          .results(RATING, NOTCH, DEFAULT_RATE)
          .formula(
              "The edge between two neighbouring ratings is the geometric mean of their default"
                  + " rates, and a PD on an edge, to 12 significant digits, takes the worse one."
                  + " Smoothing fits a straight line to ln(rate / (1 − rate)) against the notch, by"
                  + " least squares over the rates above 0, and reads every rate from it. It is"
                  + " refused if their correlation is below 0.9.")
          .assumptions(
              "The PD and the default rates have the same horizon and definition of default, and"
                  + " the PD is real-world.",
              "Smoothing takes the ratings as evenly spaced and equally well observed. Leaving out"
                  + " the rates of 0 tends to raise those of the best ratings.",
              "An implied rating is not an agency's opinion.")
          .source(
              Paper.section("4.7")
                  + " It asks that a rating's PD be near its observed default rate, but withholds"
                  + " the mapping: this form is Obligor's own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    Series ratings = row.series(RATINGS);
    List<String> names = IntStream.range(0, ratings.size()).mapToObj(ratings::text).toList();
    double[] rates = row.list(DEFAULT_RATES);
    RatingScale scale =
        row.flag(SMOOTH) ? RatingScale.smoothed(names, rates) : RatingScale.of(names, rates);
    RatingScale.Rating rating = scale.nearest(row.number(PD));
    row.set(RATING, rating.name());
    row.set(NOTCH, rating.notch());
    row.set(DEFAULT_RATE, rating.defaultRate());
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    List<String> names = form.constants(RATINGS).stream().map(String.class::cast).toList();
    double[] rates = form.constantNumbers(DEFAULT_RATES);
    RatingScale scale =
        form.constants(SMOOTH).contains(true)
            ? RatingScale.smoothed(names, rates)
            : RatingScale.of(names, rates);
    Expression pd = form.value(PD);
    double[] edges = scale.edges();
    form.set(RATING, pd.steps(edges, at -> scale.nearest(at).name()));
    form.set(NOTCH, pd.steps(edges, at -> (double) scale.nearest(at).notch()));
    form.set(DEFAULT_RATE, pd.steps(edges, at -> scale.nearest(at).defaultRate()));
  }
}
