package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Table;
import org.obligor.tables.internal.Limits;
import org.obligor.tables.internal.PieceReader;
import org.obligor.tables.internal.SpreadTable;
import scala.Tuple2;

/**
 * A table that has been read through once, so that its notation and the place of each piece are
 * known.
 */
final class Surveyed {
  private record Report(
      PieceReader.@Nullable Survey survey, Piece.@Nullable Extent extent, @Nullable Fault fault)
      implements Serializable {}

  private record Place(int rowsBefore, int linesBefore, int rows, long checksum)
      implements Serializable {}

  private final SharedModel model;
  private final SpreadTable table;
  private final JavaRDD<Piece> pieces;
  private final List<Place> places = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final SpreadTable.Settled settled;
  private int size;

  /**
   * @throws DataException if the table cannot be used at all
   */
  Surveyed(SharedModel model, SpreadTable table, Input input) {
    this.model = model;
    this.table = table;
    Input read = input;
    List<Report> reports = survey(model, table, read.pieces());
    Optional<Input> coarser = input.uncut(irregular(reports));
    if (coarser.isPresent()) {
      read = coarser.get();
      reports = survey(model, table, read.pieces());
    }
    pieces = read.pieces();
    List<PieceReader.Survey> surveys = place(reports, read);
    if (table.isPortfolio() && size == 0) {
      throw new DataException(table.file(), "The portfolio has a header, but no rows.");
    }
    settled = table.settle(surveys, places.stream().mapToInt(Place::linesBefore).toArray());
    notes.addAll(settled.notes());
  }

  private static List<Report> survey(SharedModel model, SpreadTable table, JavaRDD<Piece> pieces) {
    String name = table.schema().name();
    String file = table.file();
    return Wire.collect(
        pieces.map(
            piece -> {
              PieceReader reader = model.table(name, file).surveyor();
              try {
                Piece.Extent extent = piece.read(reader);
                return Wire.pack(new Report(reader.survey(), extent, null));
              } catch (DataException e) {
                return Wire.pack(new Report(null, null, Fault.of(e)));
              }
            }),
        Report.class);
  }

  private static List<Integer> irregular(List<Report> reports) {
    return IntStream.range(0, reports.size())
        .filter(i -> reports.get(i).fault() != null)
        .boxed()
        .toList();
  }

  private List<PieceReader.Survey> place(List<Report> reports, Input input) {
    List<PieceReader.Survey> surveys = new ArrayList<>();
    int lines = 0;
    for (Report report : reports) {
      String file = input.fileOf(surveys.size());
      if (report.fault() != null) {
        throw report.fault().in(file);
      }
      PieceReader.Survey survey = requireNonNull(report.survey());
      Piece.Extent extent = requireNonNull(report.extent());
      surveys.add(survey);
      if (!survey.header().equals(surveys.get(0).header())) {
        throw new DataException(
            file,
            "This has other columns than " + input.fileOf(0) + ", so the folder is not one table.");
      }
      places.add(new Place(size, lines, survey.rows(), survey.checksum()));
      lines =
          Limits.line(
              Path.of(table.name()), (long) lines + Math.max(extent.lines(), survey.lastLine()));
      size += survey.rows();
      notes.addAll(extent.notes());
    }
    return surveys;
  }

  SpreadTable table() {
    return table;
  }

  int size() {
    return size;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Reads the table again, when the lots are needed. */
  Lots into(Sorting sorting) {
    Dealer dealer =
        new Dealer(model, table.schema().name(), table.file(), settled, sorting, places);
    return Lots.gather(
        Layout.of(table),
        sorting,
        JavaPairRDD.fromJavaRDD(
            pieces.mapPartitionsWithIndex((index, one) -> dealer.deal(index, one.next()), false)));
  }

  private record Dealer(
      SharedModel model,
      String name,
      String file,
      SpreadTable.Settled settled,
      Sorting sorting,
      List<Place> places)
      implements Serializable {
    Iterator<Tuple2<Integer, byte[]>> deal(int index, Piece piece) {
      Place place = places.get(index);
      SpreadTable table = model.table(name, file);
      PieceReader reader = table.reader(settled, place.linesBefore());
      piece.read(reader);
      PieceReader.Survey now = reader.survey();
      // Rows are known by their numbers, so a piece that is read anew must not even change order.
      if (now.rows() != place.rows() || now.checksum() != place.checksum()) {
        throw new DataException(
            file,
            "The rows or their order changed while they were read. Run again when a file is"
                + " complete; checkpoint a DataFrame.");
      }
      Table rows = reader.rows();
      List<Column> columns = rows.columns(table.schema().fields());
      Map<Integer, Packer> lots = new HashMap<>();
      for (int row = 0; row < rows.size(); row++) {
        int number = place.rowsBefore() + row + 1;
        lots.computeIfAbsent(sorting.lotOf(rows, row, number), lot -> new Packer())
            .add(rows, columns, row, number);
      }
      return Lots.dealt(lots);
    }
  }
}
