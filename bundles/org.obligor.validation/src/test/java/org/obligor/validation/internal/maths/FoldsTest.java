package org.obligor.validation.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.MethodException;

class FoldsTest {
  /** 100 obligors with three rows each; every fifth defaults, in its last. */
  private static final List<Integer> ROWS = IntStream.range(0, 300).boxed().toList();

  @Property(seed = "7", tries = 50)
  void obligorsStayWholeAndAreSharedOutEvenlyInAnyOrder(@ForAll Random random, @ForAll long seed) {
    List<Integer> shuffled = new ArrayList<>(ROWS);
    Collections.shuffle(shuffled, random);
    int[] folds = folds(ROWS, seed);
    assertThat(folds(shuffled, seed))
        .isEqualTo(shuffled.stream().mapToInt(row -> folds[row]).toArray());
    assertThat(ROWS).allMatch(row -> folds[row] == folds[row - row % 3]);
    for (int fold : new int[] {0, 1, 2, 3, 4}) {
      List<Integer> members = ROWS.stream().filter(row -> folds[row] == fold).toList();
      assertThat(members).hasSize(60).filteredOn(row -> row % 15 == 2).hasSize(4);
    }
  }

  @Test
  void anotherSeedGivesOtherFolds() {
    assertThat(folds(ROWS, 1)).isNotEqualTo(folds(ROWS, 2));
  }

  @Test
  void everyFoldNeedsADefault() {
    assertThatThrownBy(() -> folds(ROWS.subList(0, 60), 1))
        .isInstanceOf(MethodException.class)
        .hasMessageContaining("there are 4");
  }

  private static int[] folds(List<Integer> rows, long seed) {
    boolean[] defaulted = new boolean[rows.size()];
    IntStream.range(0, rows.size()).forEach(i -> defaulted[i] = rows.get(i) % 15 == 2);
    return Folds.assign(
        rows.stream().map(row -> "firm " + row / 3).toArray(String[]::new), defaulted, 5, seed);
  }
}
