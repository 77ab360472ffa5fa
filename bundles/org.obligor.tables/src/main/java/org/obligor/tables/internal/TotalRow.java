package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;

/** Finds a sum under a portfolio, which would be scored and learned from as its largest obligor. */
final class TotalRow {
  private static final Pattern LABEL =
      Pattern.compile("(grand|portfolio)?(total[es]?|sum|summe|gesamt)");

  // The figures above it may have been rounded.
  private static final double TOLERANCE = 1e-3;

  private final List<Field> fields;
  private final List<Field> amounts;
  private final double[] sums;
  private long count;
  private @Nullable Table last;

  TotalRow(Schema schema) {
    fields = schema.fields();
    amounts = fields.stream().filter(field -> field.kind() == Kind.NUMBER).toList();
    sums = new double[amounts.size()];
  }

  void clear() {
    Arrays.fill(sums, 0);
    count = 0;
    last = null;
  }

  /** Takes the next rows, of which there must be some. */
  void add(Table rows) {
    addUpLast();
    last = rows;
    count += rows.size();
  }

  /** Of each column of numbers, over the rows taken. Ends the use of this object. */
  double[] sums() {
    addUpLast();
    return sums;
  }

  /** Takes rows that were added up elsewhere. */
  void add(double[] theirSums, long rows) {
    Arrays.setAll(sums, i -> sums[i] + theirSums[i]);
    count += rows;
  }

  private void addUpLast() {
    for (int i = 0; last != null && i < sums.length; i++) {
      double sum = sums[i];
      for (double value : last.column(amounts.get(i).name()).numbers()) {
        sum += Double.isNaN(value) ? 0 : value;
      }
      sums[i] = sum;
    }
  }

  /**
   * A note, if the last row is only called a total. Ends the use of this object.
   *
   * @throws DataException if its figures add up too
   */
  Optional<String> judge(String file) {
    Table rows = requireNonNull(last);
    int row = rows.size() - 1;
    Optional<String> label =
        fields.stream()
            .filter(field -> field.kind() == Kind.TEXT)
            .map(field -> rows.column(field.name()).spell(row))
            .filter(text -> LABEL.matcher(Spelling.skeleton(text)).matches())
            .map(Words::quoted)
            .findFirst();
    if (label.isEmpty()) {
      return label;
    }
    addUpLast();
    for (int i = 0; count > 2 && i < sums.length; i++) {
      double own = rows.column(amounts.get(i).name()).numbers()[row];
      if (Math.abs(sums[i] - 2 * own) < TOLERANCE * Math.abs(own)) {
        throw new DataException(
            file,
            rows.places().line(row),
            "The row %s is no obligor: its %s is the sum of those above. Remove the row."
                .formatted(label.get(), amounts.get(i).name()));
      }
    }
    return Optional.of(
        "The last row, %s, says %s, and is taken for an obligor. If it is a sum, remove it."
            .formatted(rows.places().of(row), label.get()));
  }
}
