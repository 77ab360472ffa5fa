package org.obligor.validation.internal.maths;

import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.obligor.engine.maths.Normal;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/**
 * How unevenly obligors or exposure are spread over grades.
 *
 * @param cv the coefficient of variation of the grades' shares
 */
public record Concentration(int grades, double cv) {
  /** From each grade's count or amount, the empty grades included. */
  public static Concentration of(double... amounts) {
    int grades = amounts.length;
    double total = StatUtils.sum(amounts);
    if (grades < 2 || !Range.POSITIVE.contains(total) || StatUtils.min(amounts) < 0) {
      throw new MethodException("it needs two grades or more, and a positive amount to share out");
    }
    double squares =
        Arrays.stream(amounts).map(amount -> amount / total - 1.0 / grades).map(d -> d * d).sum();
    return new Concentration(grades, Math.sqrt(grades * squares));
  }

  /** The Herfindahl index on a logarithmic scale: 0 for equal shares, and 1 for a single grade. */
  public double index() {
    return Math.min(1, Math.log1p(cv * cv) / Math.log(grades));
  }

  /** Small if the concentration has risen; NaN if it was and is none. */
  public double pValue(double initialCv) {
    return Normal.cdf(-z(cv, initialCv));
  }

  /** The lowest p-value that any shares of so many grades could get. */
  public double lowestPValue(double initialCv) {
    double single = Math.sqrt(grades - 1.0);
    if (initialCv >= single) {
      return Normal.cdf(-z(single, initialCv));
    }
    double highest =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(now -> z(now, initialCv)),
                GoalType.MAXIMIZE,
                new SearchInterval(initialCv, single))
            .getValue();
    return Normal.cdf(-highest);
  }

  private double z(double now, double initial) {
    return Math.sqrt(grades - 1.0) * (now - initial) / (now * Math.sqrt(0.5 + now * now));
  }
}
