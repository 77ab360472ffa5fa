package org.obligor.scorecard.internal.maths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One random order, to put several columns in. */
record Shuffle(List<Integer> order) {
  static Shuffle of(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return new Shuffle(order);
  }

  double[] apply(double[] column) {
    return order.stream().mapToDouble(row -> column[row]).toArray();
  }
}
