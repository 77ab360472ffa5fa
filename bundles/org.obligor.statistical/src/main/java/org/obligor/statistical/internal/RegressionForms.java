package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Result;
import org.obligor.statistical.internal.maths.Factor;
import org.obligor.statistical.internal.maths.FactorModel;
import org.obligor.statistical.internal.maths.Link;
import org.obligor.statistical.internal.maths.PointScale;
import org.obligor.statistical.internal.maths.PointsCard;
import org.obligor.statistical.internal.maths.RegressionFit.Estimate;
import org.obligor.statistical.internal.maths.Specification.Product;

/**
 * Regressions and their points as closed forms. They add up in the order of {@link FactorModel}.
 */
final class RegressionForms {
  private RegressionForms() {}

  static void regression(Link link, FactorModel model, ClosedForm form) {
    Expression index = Expression.of(model.meanIndex());
    for (Expression contribution : contributions(model, form)) {
      index = index.plus(contribution);
    }
    List<Expression> texts = form.items(RegressionMethod.CATEGORIES);
    Stored.require(
        texts.size() == model.specification().categories().size(),
        "categories",
        "as many as the call gives");
    for (int i = 0; i < texts.size(); i++) {
      Expression effect = Expression.MISSING;
      for (String level : model.specification().categories().get(i).levels()) {
        effect = texts.get(i).is(level).choose(Expression.of(model.contribution(i, level)), effect);
      }
      form.reject(effect.isPresent().not());
      index = index.plus(effect);
    }
    form.set(RegressionScorer.INDEX, index);
    form.set(RegressionScorer.PD, link == Link.PROBIT ? index.normalCdf() : index.logistic());
  }

  private static List<Expression> contributions(FactorModel model, ClosedForm form) {
    List<Factor> factors = model.specification().factors();
    List<Expression> values = form.items(RegressionMethod.FACTORS);
    Stored.require(values.size() == factors.size(), "factors", "as many as the call gives");
    List<Estimate> estimates = model.fit().estimates();
    double[] means = model.means();
    List<Expression> contributions = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      contributions.add(values.get(i).minus(means[i]).times(estimates.get(i + 1).coefficient()));
    }
    List<Product> products = model.specification().products();
    List<Expression> percentiles =
        products.isEmpty() ? List.of() : form.itemsWithGaps(RegressionMethod.PERCENTILES);
    int term = means.length - products.size();
    for (Product product : products) {
      int i = product.first();
      int j = product.second();
      Expression first = position(factors.get(i), values.get(i), percentiles.get(i));
      Expression second = position(factors.get(j), values.get(j), percentiles.get(j));
      Expression half =
          (product.alone() ? first : first.times(second))
              .minus(means[term])
              .times(estimates.get(term + 1).coefficient())
              .over(2);
      contributions.set(i, contributions.get(i).plus(half));
      contributions.set(j, contributions.get(j).plus(half));
      term++;
    }
    return contributions;
  }

  private static Expression position(Factor factor, Expression value, Expression percentile) {
    if (factor.deviation() == 0) {
      return Expression.of(0);
    }
    return factor.ranked()
        ? percentile.minus(50).over(50).orElse(Expression.of(0))
        : value.minus(factor.mean()).over(factor.deviation());
  }

  static void card(
      PointsCard card, List<Expression> weights, Result points, Result pd, ClosedForm form) {
    PointScale scale = card.scale();
    List<Estimate> estimates = card.logit().estimates();
    Stored.require(weights.size() == estimates.size() - 1, "factors", "as many as the call gives");
    Expression shared =
        Expression.of(scale.atLogOdds(estimates.get(0).coefficient()) / weights.size());
    Expression sum = Expression.of(0);
    for (int i = 0; i < weights.size(); i++) {
      double slope = scale.perLogOdds() * estimates.get(i + 1).coefficient();
      sum = sum.plus(rounded(shared.minus(weights.get(i).times(slope)), card.decimals()));
    }
    Expression total = rounded(sum, card.decimals());
    form.set(points, total);
    form.set(
        pd,
        Expression.of(scale.basePoints())
            .minus(total)
            .over(scale.perLogOdds())
            .minus(Math.log(scale.baseOdds()))
            .logistic());
  }

  private static Expression rounded(Expression points, int decimals) {
    double unit = Math.pow(10, decimals);
    return Expression.of(Expression.Operator.NEAREST_WHOLE, points.times(unit)).over(unit);
  }

  static Expression points(PointScale scale, Expression pd) {
    return Expression.of(scale.basePoints())
        .minus(pd.logOdds().plus(Math.log(scale.baseOdds())).times(scale.perLogOdds()));
  }
}
