package org.obligor.workflow.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Reach;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.spill.RowStore;
import org.obligor.tables.internal.spill.Surroundings;

/**
 * Scores a portfolio whole, or in batches if memory is short and the model has nothing to learn.
 */
public final class Portions {
  /** Takes the portions in the portfolio's order. */
  @FunctionalInterface
  public interface Sink {
    /** Only these rows of the scoring count; any others are there for their sake. */
    void accept(Scoring scoring, int[] rows);
  }

  private static final int BATCH_ROWS = 1 << 15;

  /**
   * Generous guesses: what a cell takes in a compressed file, and in memory once it is computed.
   */
  private static final double STORED_BYTES = 2;

  private static final double HEAP_BYTES = 32;

  private final Preparation preparation;
  private final Plan plan;
  private final Monitor monitor;
  private @Nullable Run latest;

  /**
   * Reads the fit file, but no data.
   *
   * @throws ModelException if the model has errors
   * @throws UsageException if the request does not suit the model
   */
  public Portions(ModelFile model, Request request) {
    preparation = new Preparation(model, request);
    plan = model.plan();
    monitor = request.monitor();
  }

  /** The results are the same either way. */
  public void into(Sink sink) {
    Optional<Reach> reach = mayFillMemory() ? reach() : Optional.empty();
    if (reach.isPresent()) {
      inBatches(reach.get(), BATCH_ROWS, sink);
    } else {
      whole(preparation.score(null, null), sink);
    }
  }

  /** All rows as one portion. */
  public static void whole(Scoring scoring, Sink sink) {
    sink.accept(scoring, range(0, scoring.run().size()));
  }

  /** Empty if the model cannot be run in batches. */
  public Optional<Reach> reach() {
    boolean possible =
        preparation.learnsNothing()
            && !plan.portfolio().partOfModel()
            && plan.schemas().stream().allMatch(schema -> schema.placeholders().isEmpty());
    return possible ? Reach.of(plan) : Optional.empty();
  }

  // Batches are slower: they read the file twice, and look relatives up on disk.
  private boolean mayFillMemory() {
    double rows =
        Formats.bytes(preparation.source(plan.portfolio()))
            / (STORED_BYTES * plan.portfolio().fields().size());
    long columns = plan.nodes().size() * (1L + plan.scenarios().size());
    return rows * (columns + plan.portfolio().fields().size()) * HEAP_BYTES
        > Runtime.getRuntime().maxMemory();
  }

  /** In batches of so many rows, however small the portfolio. */
  public void inBatches(Reach reach, int rows, Sink sink) {
    if (reach.isNone()) {
      AtomicInteger done = new AtomicInteger();
      preparation.readInBatches(
          rows,
          batch -> {
            int size = batch.portfolio().size();
            int before = done.getAndAdd(size);
            Dataset numbered = new Dataset(batch.portfolio().after(before), batch.tables());
            sink.accept(score(numbered, before), range(0, size));
          });
    } else {
      withRelatives(reach, rows, sink);
    }
  }

  private void withRelatives(Reach reach, int rows, Sink sink) {
    try (RowStore store = new RowStore(plan.portfolio())) {
      Map<String, Table> tables = new HashMap<>();
      preparation.readInBatches(
          rows,
          batch -> {
            store.add(batch.portfolio());
            tables.putAll(batch.tables());
          });
      monitor.working("Indexing the keys");
      Surroundings surroundings = new Surroundings(store, plan.portfolio(), reach, monitor);
      for (int done = 0; done < store.size(); done += rows) {
        int size = Math.min(rows, store.size() - done);
        Surroundings.Part part = surroundings.around(done, done + size);
        sink.accept(score(new Dataset(part.rows(), tables), done), range(part.first(), size));
      }
    }
  }

  private Scoring score(Dataset batch, int done) {
    int total = preparation.portfolioRows();
    monitor.working("Scoring " + Words.count(total, "row"));
    monitor.advanced(done, total);
    latest = latest == null ? preparation.runQuietly(batch) : latest.on(batch.portfolio());
    return preparation.scoring(latest);
  }

  private static int[] range(int first, int size) {
    int[] rows = new int[size];
    for (int i = 0; i < size; i++) {
      rows[i] = first + i;
    }
    return rows;
  }
}
