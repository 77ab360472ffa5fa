package org.obligor.statistical.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolylineTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.04, 0.9})
  void evenAndUnevenPointsAreJoinedAsByCommonsMath(double jitter) {
    Random random = new Random(1);
    double[] xs =
        IntStream.range(0, 51)
            .mapToDouble(i -> 0.3 * (i + jitter * random.nextDouble()) - 7)
            .toArray();
    double[] ys = random.doubles(xs.length).toArray();
    Polyline line = new Polyline(xs, ys);
    PolynomialSplineFunction spline = new LinearInterpolator().interpolate(xs, ys);
    for (double point : Arrays.copyOfRange(xs, 1, 50)) {
      for (double x : new double[] {Math.nextDown(point), point, point + 0.15}) {
        assertThat(line.at(x)).isCloseTo(spline.value(x), within(1e-12));
        assertThat(line.slope(x)).isCloseTo(spline.derivative().value(x), within(1e-12));
      }
    }
    assertThat(line.at(Double.NEGATIVE_INFINITY)).isEqualTo(ys[0]);
    assertThat(line.at(Double.POSITIVE_INFINITY)).isEqualTo(ys[50]);
  }
}
