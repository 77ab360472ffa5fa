package org.obligor.validation.internal.maths;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.MethodException;

class ClassesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void edgesAreShortAndExact() {
    Classes classes =
        Classes.ofEqualSize(new double[] {1, 2, 31_415.9, 40_001, 40_002.5, 50_000, NaN}, 3);
    assertThat(classes.names())
        .containsExactly("below 31400", "31400 to below 40002", "from 40002");
    assertThat(DoubleStream.of(31_399, 31_400, 40_002, NaN).mapToInt(classes::of))
        .containsExactly(0, 1, 2, -1);
  }

  @Test
  void equalValuesStayTogetherAndNoClassIsEmpty() {
    assertThat(Classes.ofEqualSize(new double[] {0, 0, 0, 0, 0, 0, 0, 1}, 2).names())
        .containsExactly("below 1", "from 1");
    assertThat(Classes.ofEqualSize(new double[] {3, 3, 3}, 10).names()).containsExactly("all");
    assertThat(Classes.ofEqualSize(new double[] {NaN}, 10).names()).containsExactly("all");
  }

  @Test
  void infinitiesFallInTheOuterClasses() {
    Classes classes = Classes.ofEqualSize(new double[] {-INFINITY, 5, INFINITY}, 3);
    assertThat(DoubleStream.of(-INFINITY, 5, INFINITY).mapToInt(classes::of))
        .containsExactly(0, 1, 2);
  }

  @Test
  void givenEdgesMustRise() {
    assertThatThrownBy(() -> Classes.at(2, 1)).isInstanceOf(MethodException.class);
  }
}
