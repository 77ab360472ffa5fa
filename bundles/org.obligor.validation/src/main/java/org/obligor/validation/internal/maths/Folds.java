package org.obligor.validation.internal.maths;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.obligor.engine.method.MethodException;

/** Splits obligors into folds with equal shares of those that defaulted. */
public final class Folds {
  private Folds() {}

  /**
   * The fold of each row, from 0. An obligor's rows share one, which depends on the seed, the names
   * and the outcomes but not on the order of the rows.
   */
  public static int[] assign(String[] obligors, boolean[] defaulted, int folds, long seed) {
    Map<String, Integer> defaults = new HashMap<>();
    for (int row = 0; row < obligors.length; row++) {
      defaults.merge(obligors[row], defaulted[row] ? 1 : 0, Integer::sum);
    }
    long defaulters = defaults.values().stream().filter(count -> count > 0).count();
    if (defaulters < folds) {
      throw new MethodException(
          folds + " folds need as many obligors that defaulted, and there are " + defaulters);
    }
    List<String> pack = new ArrayList<>(defaults.keySet());
    Collections.sort(pack);
    Collections.shuffle(pack, new Random(seed));
    // The sort is stable, so each stratum stays shuffled.
    pack.sort(Comparator.comparingInt(obligor -> -requireNonNull(defaults.get(obligor))));
    Map<String, Integer> dealt = new HashMap<>();
    pack.forEach(obligor -> dealt.put(obligor, dealt.size() % folds));
    return Arrays.stream(obligors)
        .mapToInt(obligor -> requireNonNull(dealt.get(obligor)))
        .toArray();
  }
}
