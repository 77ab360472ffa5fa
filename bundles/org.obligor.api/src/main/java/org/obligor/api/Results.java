package org.obligor.api;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Scoring;

/** A finished run. A row that failed is among the others, with its cause. */
public final class Results {
  private final Scoring scoring;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  Results(Scoring scoring) {
    this.scoring = scoring;
    scoring.run().columns().forEach(column -> columns.put(column.name(), column.cells()));
  }

  /** The names of the columns, as in results.csv. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** In the portfolio's order. */
  public List<ResultRow> rows() {
    return new AbstractList<>() {
      @Override
      public ResultRow get(int index) {
        return new ResultRow(Results.this, Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return run().size();
      }
    };
  }

  /**
   * Searches for the row with this {@linkplain ResultRow#key key}.
   *
   * @throws IllegalArgumentException unless there is one value for each key and period column
   */
  public Optional<ResultRow> row(String... key) {
    List<String> names =
        run().columns(ResultColumn.Role.KEY).stream().map(ResultColumn::name).toList();
    if (key.length != names.size()) {
      throw new IllegalArgumentException("A row is named by " + Words.all(names) + ".");
    }
    List<String> wanted = List.of(key);
    return rows().stream().filter(row -> row.key().equals(wanted)).findFirst();
  }

  /**
   * Sentences for the user: first where the fit came from, then any doubts about it or the files.
   */
  public List<String> notes() {
    return Stream.concat(Stream.of(scoring.fitInWords()), scoring.notes().stream()).toList();
  }

  /**
   * Writes results.csv and run.json into the folder, as {@code obligor run} does.
   *
   * @throws FileException if they cannot be written
   */
  public void write(Path folder) {
    Calls.make(
        monitor -> {
          scoring.writeResults(folder);
          return folder;
        });
  }

  Run run() {
    return scoring.run();
  }

  Column column(String name) {
    Column column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          "The results have no column "
              + Words.quoted(name)
              + ". "
              + Spelling.didYouMean(name, columns(), "They have " + Words.all(columns()) + "."));
    }
    return column;
  }
}
