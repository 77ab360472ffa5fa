package org.obligor.tables.internal;

import java.io.File;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;

/**
 * The rules of {@link DatasetReader}, for a table of which no machine sees all rows.
 *
 * @param optional columns that may be absent
 * @param file what errors call the table
 */
public record SpreadTable(Schema schema, boolean isPortfolio, Set<Field> optional, String file) {
  /** The notation of each column, and sentences for the user. */
  public record Settled(List<Integer> notations, List<String> notes) implements Serializable {}

  /** What the messages of rows call the table. */
  public String name() {
    return new File(file).getName();
  }

  /** One that keeps no rows. */
  public PieceReader surveyor() {
    return new PieceReader(this, usual(), false, 0);
  }

  public PieceReader reader(Settled settled, int linesBefore) {
    return new PieceReader(this, settled.notations, true, linesBefore);
  }

  private List<Integer> usual() {
    return schema.fields().stream().map(CellParser::notationOf).toList();
  }

  List<CellParser> parsers(List<Integer> notations) {
    return IntStream.range(0, notations.size())
        .mapToObj(
            i ->
                new CellParser(
                    schema.fields().get(i), notations.get(i), true, new SharedTexts(true)))
        .toList();
  }

  /**
   * Takes the surveys of all pieces in order, and the lines before each.
   *
   * @throws DataException if some cell could have two values
   */
  public Settled settle(List<PieceReader.Survey> surveys, int[] linesBefore) {
    boolean pointExpected = surveys.stream().allMatch(PieceReader.Survey::pointExpected);
    List<Integer> decided =
        Arrays.stream(
                new NotationChoice(file, merged(usual(), surveys, linesBefore), pointExpected)
                    .decide())
            .boxed()
            .toList();
    return new Settled(
        decided,
        Stream.concat(
                surveys.stream().flatMap(survey -> survey.notes().stream()).distinct(),
                FileNotes.onCells(name(), merged(decided, surveys, linesBefore)).stream())
            .toList());
  }

  private List<CellParser> merged(
      List<Integer> notations, List<PieceReader.Survey> surveys, int[] linesBefore) {
    List<CellParser> parsers = parsers(notations);
    for (int piece = 0; piece < surveys.size(); piece++) {
      for (int i = 0; i < parsers.size(); i++) {
        parsers.get(i).addAll(surveys.get(piece).columns().get(i), linesBefore[piece]);
      }
    }
    return parsers;
  }

  /**
   * Takes rows among which are all that share a key with one of them.
   *
   * @throws DataException if a key is repeated
   */
  public void requireUniqueKeys(Table rows) {
    DuplicateKeys keys = new DuplicateKeys(schema, file);
    keys.add(rows);
    keys.requireNone(examine -> examine.accept(rows));
  }

  /** What {@link #judgeLast} needs of the other rows. */
  public double[] sums(Table rows) {
    TotalRow total = new TotalRow(schema);
    total.add(rows);
    return total.sums();
  }

  /**
   * A note, if the portfolio's last row is called a total.
   *
   * @throws DataException if it is one
   */
  public Optional<String> judgeLast(Table last, List<double[]> sumsOfOthers, int others) {
    TotalRow total = new TotalRow(schema);
    for (int i = 0; i < sumsOfOthers.size(); i++) {
      total.add(sumsOfOthers.get(i), i == 0 ? others : 0);
    }
    total.add(last);
    return total.judge(file);
  }

  /** A note, if the series in these rows run backwards. */
  public Optional<String> onOrder(Table rows) {
    return FileNotes.onOrder(schema, rows);
  }
}
