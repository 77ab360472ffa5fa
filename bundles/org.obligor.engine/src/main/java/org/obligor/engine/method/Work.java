package org.obligor.engine.method;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lets a method spread long work over the run's threads, show its progress and be cancelled. */
public interface Work {
  /** On the caller's thread, with no one watching. */
  Work ALONE =
      new Work() {
        @Override
        public <T> List<T> map(String what, int pieces, IntFunction<T> piece) {
          return IntStream.range(0, pieces).mapToObj(piece).toList();
        }
      };

  /**
   * Does independent pieces side by side, and gives their results in order. A piece must not touch
   * a {@link Row} or {@link Sample}, and should take well under a second: a cancelled run ends
   * between pieces, by an exception that the method must let pass.
   *
   * @param what a few words that start a line of progress, such as "Training networks"
   */
  <T> List<T> map(String what, int pieces, IntFunction<T> piece);
}
