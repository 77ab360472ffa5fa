package org.obligor.statistical.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.method.Parameters;
import org.obligor.statistical.internal.maths.Category;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.RegressionFit;
import org.obligor.statistical.internal.maths.RegressionFit.Estimate;
import org.obligor.statistical.internal.maths.Specification;

/** A factor model as parameters. Each coefficient is a single number, named after its term. */
final class RegressionParameters {
  static final String RIDGE = "ridge";

  private static final String INTERCEPT = "intercept";
  private static final String RANKED = "ranked";
  private static final String PLAIN = "plain";
  private static final String QUADRATIC = "quadratic";
  private static final String PAIRS = "pairs";
  private static final String NONE = "none";

  private RegressionParameters() {}

  static Parameters write(FactorModel model, double ridge) {
    Specification specification = model.specification();
    RegressionFit fit = model.fit();
    Parameters fitted = Parameters.NONE;
    List<String> names = coefficientNames(specification);
    for (int j = 0; j < names.size(); j++) {
      fitted = fitted.with(names.get(j), fit.estimates().get(j).coefficient());
    }
    List<Factor> factors = specification.factors();
    fitted =
        fitted
            .with(
                "standard_errors",
                fit.estimates().stream().mapToDouble(Estimate::standardError).toArray())
            .with("factors", factors.stream().map(Factor::name).toList())
            .with("kinds", factors.stream().map(f -> f.ranked() ? RANKED : PLAIN).toList())
            .with("deviations", factors.stream().mapToDouble(Factor::deviation).toArray())
            .with("means", model.means())
            .with("moves", model.moves())
            .with("bends", specification.bends() ? QUADRATIC : NONE)
            .with("interactions", specification.interactions() ? PAIRS : NONE)
            .with("categories", specification.categories().stream().map(Category::name).toList());
    for (Category category : specification.categories()) {
      fitted = fitted.with("levels of " + category.name(), category.levels());
    }
    return Stored.withOutcomes(fitted, List.of(fit.sample()))
        .with("log_likelihoods", new double[] {fit.logLikelihood(), fit.nullLogLikelihood()})
        .with(RIDGE, new double[] {ridge});
  }

  static FactorModel read(Link link, Parameters fitted) {
    Specification specification =
        new Specification(
            factors(fitted),
            fitted.texts("categories").stream()
                .map(name -> new Category(name, fitted.texts("levels of " + name)))
                .toList(),
            Stored.choice(fitted, "bends", List.of(QUADRATIC, NONE)).equals(QUADRATIC),
            Stored.choice(fitted, "interactions", List.of(PAIRS, NONE)).equals(PAIRS));
    List<String> names = coefficientNames(specification);
    double[] errors = Stored.numbers(fitted, "standard_errors", names.size());
    double[] likelihoods = Stored.numbers(fitted, "log_likelihoods", 2);
    RegressionFit fit =
        new RegressionFit(
            IntStream.range(0, names.size())
                .mapToObj(j -> new Estimate(fitted.number(names.get(j)), errors[j]))
                .toList(),
            likelihoods[0],
            likelihoods[1],
            Stored.outcomes(fitted, 1).get(0));
    return new FactorModel(
        link, specification, fit, fitted.numbers("means"), fitted.numbers("moves"));
  }

  private static List<Factor> factors(Parameters fitted) {
    List<String> names = fitted.texts("factors");
    List<String> kinds = fitted.texts("kinds");
    double[] means = fitted.numbers("means");
    double[] deviations = Stored.numbers(fitted, "deviations", names.size());
    Stored.require(!names.isEmpty(), "factors", "one name or more");
    Stored.require(means.length >= names.size(), "means", "one number for each term");
    Stored.require(
        kinds.size() == names.size() && List.of(RANKED, PLAIN).containsAll(kinds),
        "kinds",
        "ranked or plain for each factor");
    return IntStream.range(0, names.size())
        .mapToObj(
            i -> new Factor(names.get(i), kinds.get(i).equals(RANKED), means[i], deviations[i]))
        .toList();
  }

  private static List<String> coefficientNames(Specification specification) {
    // Another sample may have another reference level, and then these numbers do not compare.
    Map<String, String> references = new HashMap<>();
    for (Category category : specification.categories()) {
      for (int level = 1; level < category.levels().size(); level++) {
        references.put(category.term(level), " against \"" + category.levels().get(0) + "\"");
      }
    }
    List<String> names =
        Stream.concat(
                Stream.of(INTERCEPT),
                specification.terms().stream()
                    .map(term -> "coefficient of " + term + references.getOrDefault(term, "")))
            .toList();
    Stored.require(Set.copyOf(names).size() == names.size(), "factors", "different names");
    return names;
  }
}
