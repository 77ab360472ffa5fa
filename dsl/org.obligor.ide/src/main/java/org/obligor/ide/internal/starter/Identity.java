package org.obligor.ide.internal.starter;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.method.Kind;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.CellParser;
import org.obligor.tables.internal.Dates;
import org.obligor.tables.internal.Figures;
import org.obligor.tables.internal.RecordSink;
import org.obligor.tables.internal.RecordSource;

/** The column that names the obligor, and in a panel the one that dates its rows. */
record Identity(ColumnGuess key, @Nullable ColumnGuess period) {
  private static final Pattern CODE =
      Pattern.compile("(^|_)(id|key|lei|isin|cusip|gvkey|permno|ticker|symbol)($|_)");
  private static final Pattern NAME =
      Pattern.compile(
          "(^|_)(name|company|firm|firma|obligor|counterparty|borrower|customer|client|issuer|entity|case)(_(no|number|code))?$");
  private static final Pattern TIME =
      Pattern.compile("(^|_)(f?year|jahr|period|quarter|month|date|datum|as_?of)($|_)");
  // Each candidate costs memory for every row.
  private static final int MOST_CANDIDATES = 3;

  /** Empty if nothing that looks like a key tells all rows apart. Reads the file once more. */
  static Optional<Identity> find(RecordSource source, Survey survey, List<ColumnGuess> columns) {
    List<ColumnGuess> periods = periods(survey, columns);
    List<ColumnGuess> filled =
        columns.stream()
            .filter(column -> !periods.contains(column) && !survey.profile(column).hasBlanks())
            .toList();
    Stream<ColumnGuess> named =
        Stream.of(CODE, NAME)
            .flatMap(hint -> filled.stream().filter(column -> isCalled(column, hint)))
            .filter(
                column ->
                    column.type().kind() == Kind.TEXT || survey.profile(column).isWholeNumbers());
    // Without a telling header, only the first column is likely to be a name.
    Stream<ColumnGuess> leading =
        filled.stream()
            .filter(
                column ->
                    column.equals(columns.get(0))
                        && column.type().kind() == Kind.TEXT
                        && column.doubts().isEmpty());
    List<ColumnGuess> keys =
        Stream.concat(named, leading).distinct().limit(MOST_CANDIDATES).toList();
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    Trial trial =
        new Trial(
            survey,
            Stream.concat(
                    keys.stream().map(key -> new Identity(key, null)),
                    keys.stream()
                        .flatMap(key -> periods.stream().map(period -> new Identity(key, period))))
                .toList());
    source.read(trial);
    return trial.seen.keySet().stream().findFirst();
  }

  private static List<ColumnGuess> periods(Survey survey, List<ColumnGuess> columns) {
    return columns.stream()
        .filter(column -> survey.profile(column).isComplete())
        .filter(
            column ->
                isCalled(column, TIME)
                    ? column.type() == FieldType.DATE
                        || column.type() == FieldType.TEXT
                        || column.type() == FieldType.CATEGORY
                        || (column.type() == FieldType.NUMBER
                            && survey.profile(column).isWholeNumbers())
                    : column.type() == FieldType.DATE)
        .sorted(Comparator.comparing(column -> !isCalled(column, TIME)))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private static boolean isCalled(ColumnGuess column, Pattern hint) {
    return hint.matcher(new ColumnNames(List.of()).of(column.header())).find();
  }

  /** Equal for rows that a run would take for the same. */
  private String of(List<Cell> cells) {
    String name = CellParser.trim(cells.get(key.position()).text());
    if (period == null) {
      return name;
    }
    String time = CellParser.trim(cells.get(period.position()).text());
    Notation.DateOrder order =
        period.option().contains("mdy") ? Notation.DateOrder.MDY : Notation.DateOrder.DMY;
    return name
        + '\0'
        + switch (period.type()) {
          case DATE -> Dates.day(time, order);
          case NUMBER -> Figures.number(time, '.', 0);
          default -> time;
        };
  }

  /** Drops each candidate at its first repeated row. */
  private static final class Trial implements RecordSink {
    private final Survey survey;
    private final List<Identity> candidates;
    private final Map<Identity, Set<String>> seen = new LinkedHashMap<>();

    Trial(Survey survey, List<Identity> candidates) {
      this.survey = survey;
      this.candidates = candidates;
    }

    @Override
    public void header(List<String> names, int line) {
      seen.clear();
      candidates.forEach(candidate -> seen.put(candidate, new HashSet<>()));
    }

    @Override
    public void record(List<Cell> cells, int line) {
      if (survey.fits(cells)) {
        seen.entrySet().removeIf(entry -> !entry.getValue().add(entry.getKey().of(cells)));
      }
    }
  }
}
