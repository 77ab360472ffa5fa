package org.obligor.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;

/** The results on the cluster: consecutive parts of the portfolio, one a partition. */
record Results(Shape shape, JavaPairRDD<Integer, byte[]> parts) {
  /** The columns of results.csv. */
  record Shape(Layout layout, List<ResultColumn.Role> roles) implements Serializable {
    List<ResultColumn> unpack(byte[] part) {
      Table table = new Rows(layout, part).table();
      return IntStream.range(0, roles.size())
          .mapToObj(
              i ->
                  new ResultColumn(
                      layout.names().get(i), roles.get(i), table.column(layout.names().get(i))))
          .toList();
    }
  }

  /** Any run of the model tells the columns. */
  static Results gather(Run sample, JavaPairRDD<Integer, byte[]> scored, int parts) {
    List<ResultColumn> columns = sample.columns();
    Layout layout =
        new Layout(
            columns.stream().map(ResultColumn::name).toList(),
            columns.stream().map(column -> column.cells().kind()).toList(),
            "results");
    return new Results(
        new Shape(layout, columns.stream().map(ResultColumn::role).toList()),
        Lots.gather(layout, new Sorting(null, parts), scored).packed());
  }
}
