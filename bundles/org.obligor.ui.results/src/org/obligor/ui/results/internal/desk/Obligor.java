package org.obligor.ui.results.internal.desk;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;

/**
 * An obligor that can be found again in a later run.
 *
 * @param row where it was last seen, which tells apart rows that share a key
 */
public record Obligor(List<String> key, int row) {
  public static Obligor of(Run run, int row) {
    return new Obligor(run.key(row), row);
  }

  /** The row of the selected obligor; the first if none is selected. */
  public static OptionalInt rowIn(Run run, @Nullable Obligor selected) {
    return selected == null ? IntStream.range(0, run.size()).findFirst() : selected.rowIn(run);
  }

  /** It may take a pass over the rows. */
  public OptionalInt rowIn(Run run) {
    List<ResultColumn> keys = run.columns(ResultColumn.Role.KEY);
    return IntStream.concat(IntStream.of(row), IntStream.range(0, run.size()))
        .filter(other -> other < run.size() && keys.size() == key.size())
        .filter(other -> keys.get(0).cells().spell(other).equals(key.get(0)))
        .filter(other -> run.key(other).equals(key))
        .findFirst();
  }
}
