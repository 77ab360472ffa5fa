package org.obligor.forecast.internal.maths;

/**
 * Minus twice the log-likelihood, less its constant, at one point, with its derivatives. The
 * returns have a mean square near 1.
 *
 * @param point omega, alpha, beta and the mean
 * @param curvature the lower triangle of the Hessian; for the mean, of its expectation
 */
@SuppressWarnings("ArrayRecordComponent")
record GarchLikelihood(double[] point, double loss, double[] slope, double[][] curvature) {
  static final int OMEGA = 0;
  static final int ALPHA = 1;
  static final int BETA = 2;
  static final int MEAN = 3;

  /**
   * One pass. A name such as vab is the derivative of the variance by alpha and beta.
   *
   * @param average the mean of the returns
   * @param spread their mean square about it
   */
  static GarchLikelihood at(
      double[] point, double[] returns, double average, double spread, Garch.Start start) {
    double omega = point[OMEGA];
    double alpha = point[ALPHA];
    double beta = point[BETA];
    double mean = point[MEAN];
    double sample = spread + (average - mean) * (average - mean);
    boolean early = start == Garch.Start.PRESAMPLE;
    double v = early ? omega + (alpha + beta) * sample : sample;
    double vo = early ? 1 : 0;
    double va = early ? sample : 0;
    double vb = va;
    double vm = 2 * (mean - average) * (early ? alpha + beta : 1);
    double vob = 0, vab = 0, vbb = 0;
    double go = 0, ga = 0, gb = 0, gm = 0;
    double hoo = 0, hoa = 0, haa = 0, hob = 0, hab = 0, hbb = 0, hmm = 0;
    double loss = 0;
    // A logarithm costs more than all the rest of a day, so it is taken of long products.
    double product = 1;
    for (double value : returns) {
      double residual = value - mean;
      double square = residual * residual;
      double inverse = 1 / v;
      double ratio = square * inverse;
      loss += ratio;
      product *= v;
      if (product < 1e-200 || product > 1e200) {
        loss += Math.log(product);
        product = 1;
      }
      double first = (1 - ratio) * inverse;
      double second = (2 * ratio - 1) * inverse * inverse;
      go += first * vo;
      ga += first * va;
      gb += first * vb;
      gm += first * vm - 2 * residual * inverse;
      double so = second * vo;
      double sa = second * va;
      hoo += so * vo;
      hoa += so * va;
      haa += sa * va;
      hob += so * vb + first * vob;
      hab += sa * vb + first * vab;
      hbb += second * vb * vb + first * vbb;
      hmm += (2 + vm * vm * inverse) * inverse;
      vob = vo + beta * vob;
      vab = va + beta * vab;
      vbb = 2 * vb + beta * vbb;
      vo = 1 + beta * vo;
      va = square + beta * va;
      vb = v + beta * vb;
      vm = beta * vm - 2 * alpha * residual;
      v = omega + alpha * square + beta * v;
    }
    return new GarchLikelihood(
        point,
        loss + Math.log(product),
        new double[] {go, ga, gb, gm},
        new double[][] {{hoo}, {hoa, haa}, {hob, hab, hbb}, {0, 0, 0, hmm}});
  }
}
