package org.obligor.report.internal.chapters;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Scoring;

/**
 * The row that is worked through.
 *
 * @param why a sentence on how it was chosen
 */
record ExampleRow(int row, String why) {
  static ExampleRow typical(Run run) {
    return typical(run, row -> true);
  }

  /** Among some rows; row 0 if none of them has a PD. */
  static ExampleRow typical(Run run, IntPredicate among) {
    double[] pds = run.column(run.plan().pd()).numbers();
    List<double[]> rules =
        run.plan().values(Named.Role.EXCLUSION).stream()
            .map(rule -> run.column(rule).numbers())
            .toList();
    List<Integer> scored =
        IntStream.range(0, run.size())
            .filter(row -> !Double.isNaN(pds[row]) && among.test(row))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> pds[row]))
            .toList();
    List<Integer> sound =
        scored.stream()
            .filter(
                row ->
                    run.status(row) == Status.OK
                        && rules.stream().noneMatch(rule -> rule[row] == 1))
            .toList();
    if (scored.isEmpty()) {
      return new ExampleRow(0, "No row has a PD, so this is the first.");
    }
    return sound.isEmpty() || sound.size() == scored.size()
        ? new ExampleRow(
            scored.get((scored.size() - 1) / 2), "This row has the portfolio's median PD.")
        : new ExampleRow(
            sound.get((sound.size() - 1) / 2),
            "This row has the median PD of those that are not excluded and have no warning.");
  }

  /** By the whole key, or by its first columns; of several rows, the one whose key sorts last. */
  static ExampleRow named(Scoring scoring, String wanted) {
    Run run = scoring.run();
    List<ResultColumn> columns = run.columns(ResultColumn.Role.KEY);
    Comparator<Integer> order =
        columns.stream()
            .map(column -> order(column.cells()))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    String key = wanted.strip();
    for (Predicate<String> same : List.<Predicate<String>>of(key::equals, key::equalsIgnoreCase)) {
      Optional<Integer> found =
          IntStream.range(0, run.size())
              .filter(row -> spellings(run, row).anyMatch(same))
              .boxed()
              .max(order);
      if (found.isPresent()) {
        return new ExampleRow(found.get(), "This row was chosen by whoever made the document.");
      }
    }
    List<String> known =
        IntStream.range(0, run.size())
            .boxed()
            .flatMap(row -> spellings(run, row))
            .distinct()
            .toList();
    throw new DataException(
        scoring.inputs().get(0).file().toString(),
        "No row has the key "
            + Words.quoted(key)
            + ". "
            + Spelling.didYouMean(key, known, "The first is " + Words.quoted(known.get(0)) + "."));
  }

  private static Comparator<Integer> order(Column cells) {
    return (a, b) ->
        cells.has(a) && cells.has(b)
            ? cells.compare(a, b)
            : Boolean.compare(cells.has(a), cells.has(b));
  }

  private static Stream<String> spellings(Run run, int row) {
    List<String> key = run.key(row);
    return IntStream.rangeClosed(1, key.size())
        .mapToObj(length -> String.join(" ", key.subList(0, length)));
  }
}
