package org.obligor.forecast.internal.maths.nar;

/** Forecasts the next value of a series from the latest ones, for many cases at once. */
interface Forecaster {
  /** The latest value stays. */
  Forecaster RANDOM_WALK =
      new Forecaster() {
        @Override
        public int lags() {
          return 1;
        }

        @Override
        public double[] next(double[][] past) {
          return past[0].clone();
        }
      };

  int lags();

  /** One forecast per case. {@code past[0]} holds each case's latest value, and so on back. */
  double[] next(double[][] past);

  /** Makes the forecasts the latest values, and returns that very array. */
  default double[] advance(double[][] past) {
    double[] next = next(past);
    System.arraycopy(past, 0, past, 1, past.length - 1);
    past[0] = next;
    return next;
  }
}
