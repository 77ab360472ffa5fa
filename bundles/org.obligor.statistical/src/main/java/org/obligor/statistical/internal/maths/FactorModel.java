package org.obligor.statistical.internal.maths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.obligor.engine.method.MethodException;
import org.obligor.statistical.internal.maths.Specification.Product;

/** A fitted probit or logit: an obligor's index, and what lies behind it. */
public final class FactorModel {
  private final Link link;
  private final Specification specification;
  private final RegressionFit fit;
  private final Factor[] factors;
  private final Product[] products;
  private final double[] means;
  private final double[] moves;
  private final double[] coefficients;
  private final double[][] levelEffects;
  private final int firstProduct;
  private final double meanIndex;

  /** See {@link #means} and {@link #moves}. */
  public FactorModel(
      Link link, Specification specification, RegressionFit fit, double[] means, double[] moves) {
    int terms = specification.terms().size();
    if (fit.estimates().size() != terms + 1
        || means.length != terms
        || moves.length != specification.factors().size()
        || !Arrays.stream(moves).allMatch(Double::isFinite)
        || !Arrays.stream(means).allMatch(Double::isFinite)) {
      throw new MethodException(
          "each fitted term must have a coefficient and a mean, and each factor a move");
    }
    this.link = link;
    this.specification = specification;
    this.fit = fit;
    this.means = means.clone();
    this.moves = moves.clone();
    products = specification.products().toArray(Product[]::new);
    factors = specification.factors().toArray(Factor[]::new);
    coefficients =
        fit.estimates().stream().skip(1).mapToDouble(RegressionFit.Estimate::coefficient).toArray();
    meanIndex = fit.estimates().get(0).coefficient() + meanEffect(0, terms);
    levelEffects = new double[specification.categories().size()][];
    int term = factors.length;
    for (int i = 0; i < levelEffects.length; i++) {
      int indicators = specification.categories().get(i).levels().size() - 1;
      double mean = meanEffect(term, term + indicators);
      double[] effects = new double[indicators + 1];
      System.arraycopy(coefficients, term, effects, 1, indicators);
      levelEffects[i] = Arrays.stream(effects).map(effect -> effect - mean).toArray();
      term += indicators;
    }
    firstProduct = term;
  }

  private double meanEffect(int from, int to) {
    return IntStream.range(from, to).mapToDouble(j -> coefficients[j] * means[j]).sum();
  }

  public Specification specification() {
    return specification;
  }

  public RegressionFit fit() {
    return fit;
  }

  /** Of each term in the sample. */
  public double[] means() {
    return means.clone();
  }

  /**
   * How far a standard deviation of each factor moves the index. With bends, it is the standard
   * deviation of all that the factor's own terms add.
   */
  public double[] moves() {
    return moves.clone();
  }

  /** How far a factor moves the index from its mean, apart from interactions. */
  public double ownEffect(int factor, double value, double percentile) {
    double position = factors[factor].position(value, percentile);
    double effect = coefficients[factor] * (value - means[factor]);
    for (int k = 0; k < products.length; k++) {
      if (products[k].isOwn() && products[k].first() == factor) {
        effect += effect(k, position, position);
      }
    }
    return effect;
  }

  private double effect(int product, double first, double second) {
    int term = firstProduct + product;
    return coefficients[term] * (products[product].of(first, second) - means[term]);
  }

  /** The index is this plus the contributions of all factors and categories. */
  public double meanIndex() {
    return meanIndex;
  }

  /**
   * How far each factor moves the index from its mean. An interaction is shared equally by its two
   * factors. Percentiles are read for ranked factors only, and NaN if the ratio is missing.
   */
  public double[] contributions(double[] values, double[] percentiles) {
    double[] contributions = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      contributions[i] = coefficients[i] * (values[i] - means[i]);
    }
    double[] positions = positions(values, percentiles);
    for (int k = 0; k < products.length; k++) {
      int i = products[k].first();
      int j = products[k].second();
      double half = effect(k, positions[i], positions[j]) / 2;
      contributions[i] += half;
      contributions[j] += half;
    }
    return contributions;
  }

  /** How far a level of a category moves the index from its mean. */
  public double contribution(int category, String level) {
    return levelEffects[category][specification.categories().get(category).level(level)];
  }

  /**
   * The change of the PD for a small rise in each factor's percentile, as a multiple of the mean
   * absolute change; all 0 if nothing moves it.
   */
  public double[] sensitivities(double[] values, double[] percentiles, double[] slopes) {
    double[] changes = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      changes[i] = coefficients[i] * factors[i].valueStep(slopes[i]);
    }
    double[] positions = positions(values, percentiles);
    for (int k = 0; k < products.length; k++) {
      int i = products[k].first();
      int j = products[k].second();
      double coefficient = coefficients[firstProduct + k];
      if (products[k].alone()) {
        changes[i] += coefficient * factors[i].positionStep(percentiles[i]);
      } else {
        changes[i] += coefficient * positions[j] * factors[i].positionStep(percentiles[i]);
        changes[j] += coefficient * positions[i] * factors[j].positionStep(percentiles[j]);
      }
    }
    return inProportion(changes, changes.length);
  }

  /**
   * Each factor's share of the absolute changes in the PD of an average obligor, when one factor at
   * a time rises by a standard deviation. That obligor is in the middle of every interaction.
   */
  public double[] weights() {
    int bends = (int) Arrays.stream(products).filter(Product::isOwn).count();
    double index = meanIndex - meanEffect(firstProduct + bends, means.length);
    double[] changes =
        Arrays.stream(moves)
            .map(move -> link.pd(index + move) - link.pd(index))
            .map(Math::abs)
            .toArray();
    return inProportion(changes, 1);
  }

  private double[] positions(double[] values, double[] percentiles) {
    double[] positions = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      positions[i] = factors[i].position(values[i], percentiles[i]);
    }
    return positions;
  }

  /** Scales the changes so that their sizes add up to a total. */
  private static double[] inProportion(double[] changes, double total) {
    double sum = 0;
    for (double change : changes) {
      sum += Math.abs(change);
    }
    for (int i = 0; i < changes.length; i++) {
      changes[i] = changes[i] == 0 ? 0 : total * changes[i] / sum;
    }
    return changes;
  }
}
