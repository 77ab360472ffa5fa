package org.obligor.governance.internal.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.meaning.Clause;

/**
 * A clause in the old version and its counterpart in the new. At most one is absent.
 *
 * @param position of the old one among its neighbours, or -1
 */
record Pairing(@Nullable Clause before, @Nullable Clause after, int position) {
  // From the surest likeness to the faintest. The last finds what was renamed or moved.
  private static final List<Function<Clause, String>> LIKENESSES =
      List.of(
          clause -> clause.canonical() + "\n" + clause.words(),
          Clause::canonical,
          clause -> clause.key() + "\n" + clause.label(),
          Clause::key,
          Clause::label,
          // An interval that keeps one of its ends.
          clause -> clause.key().replaceFirst(", .*", "") + clause.body(),
          clause -> clause.key().replaceFirst(" .*, ", " ") + clause.body(),
          clause -> clause.kind() + (clause.isProse() ? clause.words() : clause.body()));

  /** In the order of the new version, then what was removed. */
  static List<Pairing> of(List<Clause> old, List<Clause> now) {
    int[] partners = new int[now.size()];
    Arrays.fill(partners, -1);
    BitSet taken = new BitSet();
    for (Function<Clause, String> likeness : LIKENESSES) {
      Map<String, Deque<Integer>> free = new HashMap<>();
      for (int i = taken.nextClearBit(0); i < old.size(); i = taken.nextClearBit(i + 1)) {
        free.computeIfAbsent(likeness.apply(old.get(i)), like -> new ArrayDeque<>()).add(i);
      }
      for (int i = 0; i < now.size(); i++) {
        Deque<Integer> alike = partners[i] < 0 ? free.get(likeness.apply(now.get(i))) : null;
        if (alike != null && !alike.isEmpty()) {
          partners[i] = alike.remove();
          taken.set(partners[i]);
        }
      }
    }
    return Stream.concat(
            IntStream.range(0, now.size())
                .mapToObj(
                    i ->
                        new Pairing(
                            partners[i] < 0 ? null : old.get(partners[i]),
                            now.get(i),
                            partners[i])),
            IntStream.range(0, old.size())
                .filter(i -> !taken.get(i))
                .mapToObj(i -> new Pairing(old.get(i), null, i)))
        .toList();
  }

  /** Whether what both versions have stands in the same order. */
  static boolean keepOrder(List<Pairing> pairs) {
    List<Integer> positions =
        pairs.stream()
            .filter(pair -> pair.before != null && pair.after != null)
            .map(Pairing::position)
            .toList();
    return positions.equals(positions.stream().sorted().toList());
  }

  /** The new clause, or else the old. */
  Clause latest() {
    return after != null ? after : requireNonNull(before);
  }
}
