package org.obligor.statistical.internal;

import org.obligor.engine.method.Expression;

/** A {@link org.obligor.statistical.internal.maths.WeibullCurve} as closed forms. */
record WeibullForm(Expression oneYear, Expression fiveYear) {
  private static final Expression ONE = Expression.of(1);

  Expression hasNoCurve() {
    return fiveYear.below(oneYear).or(isFlat().not().and(oneYear.is(0).or(fiveYear.is(1))));
  }

  private Expression isFlat() {
    return oneYear.is(fiveYear);
  }

  Expression shape() {
    return isFlat()
        .choose(Expression.of(0), logHazard(fiveYear).minus(logHazard(oneYear)).over(Math.log(5)));
  }

  Expression scale() {
    return shape()
        .is(0)
        .choose(Expression.MISSING, logHazard(oneYear).negated().over(shape()).exp());
  }

  Expression cumulative(Expression horizon) {
    return horizon
        .is(1)
        .or(isFlat())
        .choose(oneYear, horizon.is(5).choose(fiveYear, pd(hazard(horizon))));
  }

  Expression forward(Expression horizon) {
    Expression shareOfLastYear = pd(shape().times(hazardOf(ONE.over(horizon))));
    return ONE.below(horizon)
        .and(oneYear.below(ONE))
        .choose(pd(hazard(horizon).times(shareOfLastYear)), cumulative(horizon));
  }

  Expression annualised(Expression horizon) {
    return horizon.is(1).choose(oneYear, pd(hazard(horizon).over(horizon)));
  }

  private Expression hazard(Expression horizon) {
    return logHazard(oneYear).plus(shape().times(horizon.ln())).exp();
  }

  private static Expression logHazard(Expression pd) {
    return hazardOf(pd).ln();
  }

  /** −ln(1 − pd). Dividing by what was in fact subtracted keeps the digits of a small PD. */
  private static Expression hazardOf(Expression pd) {
    Expression survival = ONE.minus(pd);
    return survival.is(1).choose(pd, survival.ln().times(pd.over(survival.minus(1))));
  }

  /** 1 − exp(−hazard), with the same care. */
  private static Expression pd(Expression hazard) {
    Expression survival = hazard.negated().exp();
    Expression rough = ONE.minus(survival);
    return hazard
        .below(ONE)
        .choose(
            survival.is(1).choose(hazard, rough.times(hazard.over(survival.ln().negated()))),
            rough);
  }
}
