package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.statistical.internal.maths.Category;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.RegressionFit;
import org.obligor.statistical.internal.maths.RegressionFit.Estimate;
import org.obligor.statistical.internal.maths.Specification;

/** The tables that a reviewer sees of a probit or logit. */
final class RegressionExhibits {
  private RegressionExhibits() {}

  /** The names are the model's present ones, which may have changed since the fit. */
  static List<Exhibit> of(
      FactorModel model, double ridge, List<String> factors, List<String> categories) {
    Specification fitted = model.specification();
    Specification named =
        new Specification(
            renamed(
                fitted.factors(),
                factors,
                (old, name) -> new Factor(name, old.ranked(), old.mean(), old.deviation())),
            renamed(
                fitted.categories(), categories, (old, name) -> new Category(name, old.levels())),
            fitted.bends(),
            fitted.interactions());
    return List.of(
        coefficients(named, model.fit()),
        weights(named.factors(), model.weights()),
        statistics(model.fit(), ridge));
  }

  private static <T> List<T> renamed(
      List<T> items, List<String> names, BiFunction<T, String, T> rename) {
    return names.size() != items.size()
        ? items
        : IntStream.range(0, items.size())
            .mapToObj(i -> rename.apply(items.get(i), names.get(i)))
            .toList();
  }

  private static Exhibit coefficients(Specification specification, RegressionFit fit) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(line("Intercept", fit.estimates().get(0), ""));
    List<String> terms = specification.terms();
    List<Factor> factors = specification.factors();
    for (int j = 0; j < terms.size(); j++) {
      Estimate estimate = fit.estimates().get(j + 1);
      boolean reversed =
          !specification.bends()
              && j < factors.size()
              && factors.get(j).ranked()
              && estimate.coefficient() < 0;
      String note =
          Double.isNaN(estimate.standardError())
              ? "flat, so left out"
              : reversed ? "reverses its transform" : "";
      rows.add(line(terms.get(j), estimate, note));
    }
    for (Category category : specification.categories()) {
      rows.add(line(category.term(0), new Estimate(0, Double.NaN), "reference level"));
    }
    return new Exhibit.Table(
        "Coefficients",
        List.of(
            Heading.text("Term"),
            Heading.number("Coefficient"),
            Heading.number("Standard error"),
            Heading.number("z"),
            Heading.number("p-value"),
            Heading.text("Note")),
        rows);
  }

  private static List<Object> line(String term, Estimate estimate, String note) {
    return List.of(
        term,
        estimate.coefficient(),
        estimate.standardError(),
        estimate.z(),
        estimate.pValue(),
        note);
  }

  private static Exhibit weights(List<Factor> factors, double[] weights) {
    return new Exhibit.Table(
        "Factor weights",
        List.of(Heading.text("Factor"), Heading.percent("Weight")),
        IntStream.range(0, weights.length)
            .mapToObj(i -> List.<Object>of(factors.get(i).name(), weights[i]))
            .toList());
  }

  private static Exhibit statistics(RegressionFit fit, double ridge) {
    return new Exhibit.Table(
        "Fit",
        List.of(Heading.text("Statistic"), Heading.number("Value")),
        List.of(
            List.of("Rows", fit.sample().rows()),
            List.of("Defaults", fit.sample().defaults()),
            List.of("Ridge", ridge),
            List.of("Log-likelihood", fit.logLikelihood()),
            List.of("Log-likelihood of the intercept alone", fit.nullLogLikelihood()),
            List.of("Likelihood ratio", fit.likelihoodRatio()),
            List.of("Degrees of freedom", fit.degreesOfFreedom()),
            List.of("p-value", fit.pValue()),
            List.of("McFadden's R²", fit.pseudoRSquared())));
  }
}
