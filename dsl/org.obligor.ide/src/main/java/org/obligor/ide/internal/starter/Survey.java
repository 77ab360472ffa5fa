package org.obligor.ide.internal.starter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.CellParser;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;

/** What one pass over a data file finds out about its columns. */
public final class Survey implements RecordSink {
  private final long limit;
  private List<String> headers = List.of();
  private List<ColumnProfile> profiles = List.of();
  private long rows;
  private long ragged;
  private int firstRagged;

  private Survey(long limit) {
    this.limit = limit;
  }

  /**
   * Reads at most so many rows.
   *
   * @throws DataException if the file cannot be read
   */
  public static Survey of(RecordSource source, long limit) {
    Survey survey = new Survey(limit);
    try {
      source.read(survey);
      return survey;
    } catch (Enough enough) {
      return survey;
    }
  }

  @Override
  public void header(List<String> names, int line) {
    headers = names.stream().map(CellParser::trim).toList();
    profiles = names.stream().map(name -> new ColumnProfile()).toList();
    rows = 0;
    ragged = 0;
  }

  @Override
  public void record(List<Cell> cells, int line) {
    if (rows++ == limit) {
      throw new Enough();
    }
    if (fits(cells)) {
      for (int i = 0; i < cells.size(); i++) {
        profiles.get(i).add(cells.get(i));
      }
    } else if (ragged++ == 0) {
      firstRagged = line;
    }
  }

  /** Whether the cells line up with the headers. */
  boolean fits(List<Cell> cells) {
    return cells.size() <= headers.size()
        && headers.subList(cells.size(), headers.size()).stream().allMatch(String::isEmpty);
  }

  /** Those that a model can read. */
  public List<ColumnGuess> columns() {
    Set<Character> marks =
        profiles.stream()
            .flatMap(profile -> profile.provenMark().stream())
            .collect(Collectors.toSet());
    List<String> skeletons = headers.stream().map(Spelling::skeleton).toList();
    return IntStream.range(0, headers.size())
        .filter(i -> isReadable(headers.get(i)))
        .mapToObj(
            i ->
                profiles
                    .get(i)
                    .guess(
                        i,
                        headers.get(i).replaceAll("\\R", " "),
                        Collections.frequency(skeletons, skeletons.get(i)) > 1,
                        marks))
        .toList();
  }

  // A model cannot spell a line break, so such a header must be found by its letters alone.
  private boolean isReadable(String header) {
    Function<String, String> identity =
        Pattern.compile("\\R").matcher(header).find() ? Spelling::skeleton : text -> text;
    String own = identity.apply(header);
    return !own.isEmpty() && headers.stream().map(identity).filter(own::equals).count() == 1;
  }

  ColumnProfile profile(ColumnGuess column) {
    return profiles.get(column.position());
  }

  long rows() {
    return rows;
  }

  /** Sentences on what is wrong with the file as a whole. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      String header = headers.get(i);
      if (header.isEmpty() && profiles.get(i).hasValues()) {
        faults.add("Column " + (i + 1) + " has no header, so it is left out.");
      } else if (!header.isEmpty() && !isReadable(header) && headers.indexOf(header) == i) {
        faults.add(
            "Several columns are headed "
                + Words.quoted(header)
                + ", so they are left out. Give them different headers.");
      }
    }
    if (!headers.isEmpty()
        && headers.stream().filter(Reading.POINT_NUMBER::accepts).count() * 2 > headers.size()) {
      faults.add(
          "The first line is taken for the headers, but looks like data. If it is, add a line of"
              + " headers.");
    }
    if (ragged > 0) {
      faults.add(
          "The cells do not line up with the headers in %s, first on line %d. Such rows fail in a run."
              .formatted(Words.count(ragged, "row"), firstRagged));
    }
    return faults;
  }

  /** Stops the reader. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
