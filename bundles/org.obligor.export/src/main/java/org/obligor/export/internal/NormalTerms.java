package org.obligor.export.internal;

import org.obligor.engine.method.Range;

/**
 * The normal distribution from arithmetic, exp and ln, with full relative accuracy in the lower
 * tail. Coefficients start with the highest power.
 */
record NormalTerms(Terms terms) {
  // Cody's (1969) rational approximations: in the centre, up to the root of 32, and beyond.
  private static final double[][] CDF_CENTRE = {
    {
      0.06568233791820745,
      2.2352520354606837,
      161.02823106855587,
      1067.6894854603709,
      18154.98125334356
    },
    {1, 47.202581904688245, 976.0985517377767, 10260.932208618979, 45507.78933502673}
  };
  private static final double[][] CDF_MIDDLE = {
    {
      1.0765576773720192e-8, 0.39894151208813466, 8.883149794388377, 93.50665613217785,
      597.2702763948002, 2494.5375852903726, 6848.190450536283, 11602.65143764735,
      9842.714838383978
    },
    {
      1,
      22.266688044328117,
      235.387901782625,
      1519.3775994075547,
      6485.558298266761,
      18615.571640885097,
      34900.95272114598,
      38912.00328609327,
      19685.429676859992
    }
  };
  private static final double[][] CDF_TAIL = {
    {
      0.023073441764940174,
      0.215898534057957,
      0.12740116116024736,
      0.022235277870649807,
      0.0014216191932278934,
      2.9112874951168793e-5
    },
    {
      1,
      1.284260096144911,
      0.4682382124808651,
      0.06598813786892856,
      0.0037823963320275824,
      7.297515550839662e-5
    }
  };

  // Wichura's (1988) algorithm AS 241.
  private static final double[][] QUANTILE_CENTRE = {
    {
      2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987,
      13731.69376550946, 1971.5909503065513, 133.14166789178438, 3.3871328727963665
    },
    {
      5226.495278852854,
      28729.085735721943,
      39307.89580009271,
      21213.794301586597,
      5394.196021424751,
      687.1870074920579,
      42.31333070160091,
      1
    }
  };
  private static final double[][] QUANTILE_MIDDLE = {
    {
      7.745450142783414e-4, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684,
      3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835
    },
    {
      1.0507500716444169e-9,
      5.475938084995345e-4,
      0.015198666563616457,
      0.14810397642748008,
      0.6897673349851,
      1.6763848301838038,
      2.053191626637759,
      1
    }
  };
  private static final double[][] QUANTILE_TAIL = {
    {
      2.0103343992922881e-7, 2.7115555687434876e-5, 0.0012426609473880784, 0.026532189526576124,
      0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103
    },
    {
      2.0442631033899397e-15,
      1.421511758316446e-7,
      1.8463183175100548e-5,
      7.868691311456133e-4,
      0.014875361290850615,
      0.1369298809227358,
      0.599832206555888,
      1
    }
  };

  // Further out, the probability is too small for a double.
  private static final double FURTHEST = 38.45;

  Term cdf(Term x) {
    Term near = terms.within(x, Range.closed(-0.67448975, 0.67448975));
    Term centre = terms.plus(terms.times(near, ratio(CDF_CENTRE, terms.times(near, near))), 0.5);
    Term size = terms.within(terms.abs(x), Range.closed(0.5, FURTHEST));
    Term square = terms.times(size, size);
    Term inverse = terms.over(terms.number(1), square);
    Term far =
        terms.over(
            terms.minus(
                terms.number(1 / Math.sqrt(2 * Math.PI)),
                terms.times(inverse, ratio(CDF_TAIL, inverse))),
            size);
    Term tail =
        terms.choose(
            terms.less(terms.number(FURTHEST), terms.abs(x)),
            terms.number(0),
            terms.times(
                terms.apply(Op.EXP, terms.times(-0.5, square)),
                terms.choose(terms.less(size, Math.sqrt(32)), ratio(CDF_MIDDLE, size), far)));
    return terms.narrowed(
        terms.choose(
            terms.present(near),
            centre,
            terms.choose(terms.less(x, 0), tail, terms.minus(terms.number(1), tail))),
        0,
        1);
  }

  Term quantile(Term p) {
    Term offset = terms.within(terms.plus(p, -0.5), Range.closed(-0.425, 0.425));
    Term centre =
        terms.times(
            offset,
            ratio(
                QUANTILE_CENTRE, terms.minus(terms.number(0.180625), terms.times(offset, offset))));
    Term lesser = terms.min(p, terms.minus(terms.number(1), p));
    Term logarithm = terms.apply(Op.LN, terms.within(lesser, new Range(0, false, 0.5, true)));
    Term root = terms.narrowed(terms.apply(Op.SQRT, terms.negated(logarithm)), 0.8, 28);
    Term size =
        terms.choose(
            terms.equal(lesser, 0),
            terms.number(Double.POSITIVE_INFINITY),
            terms.choose(
                terms.less(root, 5),
                ratio(QUANTILE_MIDDLE, terms.plus(root, -1.6)),
                ratio(QUANTILE_TAIL, terms.plus(root, -5))));
    return terms.choose(
        terms.present(offset), centre, terms.choose(terms.less(p, 0.5), terms.negated(size), size));
  }

  // No denominator is 0 where its ratio is used.
  private Term ratio(double[][] polynomials, Term x) {
    return terms.apply(Op.DIVIDE, horner(polynomials[0], x), horner(polynomials[1], x));
  }

  private Term horner(double[] coefficients, Term x) {
    Term sum = terms.number(coefficients[0]);
    for (int i = 1; i < coefficients.length; i++) {
      sum = terms.plus(terms.times(sum, x), coefficients[i]);
    }
    return sum;
  }
}
