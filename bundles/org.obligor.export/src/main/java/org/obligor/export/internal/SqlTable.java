package org.obligor.export.internal;

import static org.obligor.export.internal.SqlExpressions.cast;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.export.internal.Term.Sort;

/**
 * A lookup that is too long for a CASE, as a table to join. Its rows are grouped into parts, so
 * that a database can join by hashing instead of trying every row. An OR in the join would prevent
 * that, so both ends of a row are included.
 *
 * @param x the column that is looked up
 */
record SqlTable(String name, Term term, String x) {
  private static final int LONGEST_CASE = 40;
  private static final int MOST_PARTS = 256;

  static boolean suits(Term term) {
    return (term.op == Op.STEPS || term.op == Op.LINE) && term.lookup().size() > LONGEST_CASE;
  }

  private int rowsPerPart() {
    return Math.max(LONGEST_CASE, term.lookup().size() / MOST_PARTS + 1);
  }

  String definition() {
    List<String> numbers =
        term.op == Op.LINE ? List.of("low", "high", "rise", "width") : List.of("low", "high");
    String casts =
        numbers.stream()
            .map(column -> cast(column, Sort.NUMBER) + " AS " + column)
            .collect(Collectors.joining(", "));
    return "%s AS (\n  SELECT part, %s AS y, %s\n  FROM (VALUES\n%s\n  ) AS pieces (part, y, %s)\n)"
        .formatted(
            name,
            cast("y", term.sort),
            casts,
            IntStream.range(0, term.lookup().size())
                .mapToObj(this::row)
                .collect(Collectors.joining(",\n")),
            String.join(", ", numbers));
  }

  private String row(int row) {
    Lookup table = term.lookup();
    Stream<Object> step =
        Stream.of(
            table.ys().get(row),
            table.xs().get(row),
            row == table.size() - 1
                ? Double.POSITIVE_INFINITY
                : Math.nextDown(table.xs().get(row + 1)));
    Stream<Object> slope =
        term.op == Op.LINE ? Stream.of(table.rise(row), table.width(row)) : Stream.empty();
    return Stream.concat(step, slope)
        .map(SqlText::constant)
        .collect(Collectors.joining(", ", "    (" + row / rowsPerPart() + ", ", ")"));
  }

  String join() {
    StringBuilder parts = new StringBuilder();
    int part = 0;
    for (int row = rowsPerPart(); row < term.lookup().size(); row += rowsPerPart()) {
      parts.append(
          "\n      WHEN %s < %s THEN %s"
              .formatted(x, SqlText.number(term.lookup().xs().get(row)), part++));
    }
    return "LEFT JOIN %1$s\n    ON %1$s.part = CASE%2$s\n      ELSE %3$s END\n    AND %4$s >= %1$s.low AND %4$s <= %1$s.high"
        .formatted(name, parts, part, x);
  }

  String value() {
    return term.op == Op.STEPS
        ? name + ".y"
        : SqlExpressions.onLine(x, name + ".low", name + ".y", name + ".rise", name + ".width");
  }
}
