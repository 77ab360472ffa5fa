package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gives up on something whose fault is reported already, so that one fault gives one message. */
final class Broken extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Broken() {
    super(null, null, false, false);
  }

  /** Empty if it is broken. */
  static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Broken reported) {
      return Optional.empty();
    }
  }

  /** Works on every item, so that each one's fault is reported, and only then gives up. */
  static <S, T> List<T> each(Collection<S> items, Function<S, T> work) {
    List<T> done = new ArrayList<>();
    for (S item : items) {
      attempt(() -> work.apply(item)).ifPresent(done::add);
    }
    if (done.size() < items.size()) {
      throw new Broken();
    }
    return done;
  }
}
