package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.tables.internal.results.ResultWriter;

/** Result columns of every kind with awkward cells, from a seed. */
record RandomTable(List<ResultColumn> columns, int size) {
  private static final List<String> PIECES =
      List.of(
          "=", "+1", "@", "_x0041_", "_x000D", "_", "<&>", "\"", "'", ",", " ", "\r\n", "\t", "\1",
          "é", "株", "😀", "007", "\\");
  private static final double[] NUMBERS = {
    0, 1e15, -1e-300, 0.1 + 0.2, Double.MAX_VALUE, Double.POSITIVE_INFINITY
  };

  static RandomTable of(long seed, int size) {
    Random random = new Random(seed);
    List<ResultColumn> columns = new ArrayList<>();
    for (Kind kind : List.of(Kind.TEXT, Kind.TEXT, Kind.NUMBER, Kind.FLAG, Kind.DATE)) {
      ColumnBuilder cells = new ColumnBuilder(kind, size);
      double gaps = columns.isEmpty() ? 0 : random.nextInt(3) / 2.0;
      for (int row = 0; row < size; row++) {
        if (random.nextDouble() < gaps) {
          cells.fail(row, Cause.missing("a gap"));
        } else {
          fill(cells, kind, row, random);
        }
      }
      columns.add(new ResultColumn("c" + columns.size(), ResultColumn.Role.VALUE, cells.build()));
    }
    return new RandomTable(columns, size);
  }

  private static void fill(ColumnBuilder cells, Kind kind, int row, Random random) {
    switch (kind) {
      case TEXT ->
          cells.set(
              row,
              random
                      .ints(random.nextInt(5), 0, PIECES.size())
                      .mapToObj(PIECES::get)
                      .collect(Collectors.joining())
                  + "z");
      case FLAG -> cells.set(row, random.nextBoolean());
      case DATE -> cells.set(row, (double) random.nextInt(-30_000, 30_000));
      case NUMBER ->
          cells.set(
              row,
              random.nextInt(4) == 0
                  ? NUMBERS[random.nextInt(NUMBERS.length)]
                  : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
    }
  }

  byte[] write(ResultFormat format, int batch) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ResultWriter writer = format.open(bytes, 1);
    for (int start = 0; start < size; start += batch) {
      writer.append(columns, IntStream.range(start, Math.min(size, start + batch)));
    }
    writer.finish(List.of());
    return bytes.toByteArray();
  }

  /** Null stands for a gap; dates and flags are spelt as in CSV. */
  void assertRead(List<? extends List<?>> rows) {
    assertThat(rows).hasSize(size);
    for (int row = 0; row < size; row++) {
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i).cells();
        String read = Objects.toString(rows.get(row).get(i), "");
        assertThat(
                column.kind() == Kind.NUMBER && !read.isEmpty()
                    ? Numbers.roundTrip(Double.parseDouble(read))
                    : read)
            .isEqualTo(column.spell(row));
      }
    }
  }
}
