package org.obligor.scorecard.internal;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;

class MethodsTest {
  private static final Parameters TWO_COLUMNS = Parameters.NONE.with("columns", List.of("a", "b"));

  @Test
  void theServiceLoaderFindsEveryMethod() {
    assertThat(ServiceLoader.load(Method.class))
        .extracting(method -> method.declaration().name())
        .containsExactly(
            "altman_z", "knn", "median", "override", "parent_support", "percentile", "sigmoid");
  }

  @Test
  void knnRefusesDamagedParameters() {
    Parameters sound =
        TWO_COLUMNS.with("neighbours", 1).with("figures", new double[] {1, 2, 10, 20});
    double[] row = {2, NaN};
    new KnnMethod().apply(sound).fill(row);
    assertThat(row).containsExactly(2, 20);
    assertRefuses(
        new KnnMethod()::apply,
        Parameters.NONE,
        sound.with("neighbours", 0),
        sound.with("neighbours", 1.5),
        sound.with("columns", List.of()),
        sound.with("figures", new double[] {1, 2, 3}),
        sound.with("figures", new double[] {1, Double.POSITIVE_INFINITY}));
  }

  @Test
  void medianRefusesDamagedParameters() {
    assertRefuses(
        new MedianMethod()::apply,
        TWO_COLUMNS,
        TWO_COLUMNS.with("medians", new double[] {1}),
        TWO_COLUMNS.with("medians", new double[] {1, Double.NEGATIVE_INFINITY}));
  }

  @Test
  void percentileRefusesDamagedParameters() {
    assertRefuses(
        new PercentileMethod()::apply,
        Parameters.NONE,
        Parameters.NONE.with("values", new double[0]),
        Parameters.NONE.with("values", new double[] {2, 1}),
        Parameters.NONE.with("values", new double[] {1, NaN}));
  }

  @Test
  void sigmoidRefusesDamagedParameters() {
    Parameters curve = Parameters.NONE.with("midpoint", 10).with("steepness", 0.1);
    Parameters sound = curve.with("r_squared", 0.8).with("benchmarks", 9);
    assertThat(new SigmoidMethod().apply(sound)).isNotNull();
    assertRefuses(
        new SigmoidMethod()::apply,
        curve,
        sound.with("midpoint", NaN),
        sound.with("steepness", 0),
        sound.with("steepness", "steep"),
        sound.with("r_squared", 1.2),
        sound.with("benchmarks", 2));
  }

  private static void assertRefuses(Consumer<Parameters> apply, Parameters... damaged) {
    assertThat(damaged)
        .allSatisfy(
            fitted ->
                assertThatThrownBy(() -> apply.accept(fitted)).isInstanceOf(MethodException.class));
  }
}
