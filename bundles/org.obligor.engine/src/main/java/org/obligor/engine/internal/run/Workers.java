package org.obligor.engine.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.obligor.engine.method.Work;

/** Splits rows among threads. Each row is computed on its own, so the split changes no result. */
record Workers(int threads, Monitor monitor) implements Work {
  static final Workers ONE = new Workers(1, Monitor.SILENT);
  private static final int BATCH = 64;

  /** Every thread gets a worker of its own, and hands it rows. */
  void forEachRow(int rows, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    Runnable task =
        () -> {
          IntConsumer worker = workers.get();
          for (int start = next.getAndAdd(BATCH); start < rows; start = next.getAndAdd(BATCH)) {
            monitor.stopIfCancelled();
            monitor.advanced(start, rows);
            for (int row = start; row < Math.min(rows, start + BATCH); row++) {
              worker.accept(row);
            }
          }
        };
    int count = Math.min(threads, rows / BATCH + 1);
    if (count == 1) {
      task.run();
    } else {
      inParallel(task, count);
    }
  }

  /** Does independent pieces of work side by side, and gives their results in order. */
  <T> List<T> all(List<Supplier<T>> work) {
    Map<Integer, T> results = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    inParallel(
        () -> {
          for (int i = next.getAndIncrement(); i < work.size(); i = next.getAndIncrement()) {
            monitor.stopIfCancelled();
            results.put(i, work.get(i).get());
          }
        },
        Math.max(1, Math.min(threads, work.size())));
    return IntStream.range(0, work.size()).mapToObj(results::get).toList();
  }

  @Override
  public <T> List<T> map(String what, int pieces, IntFunction<T> piece) {
    AtomicInteger done = new AtomicInteger();
    List<Supplier<T>> work = new ArrayList<>();
    for (int i = 0; i < pieces; i++) {
      int index = i;
      work.add(
          () -> {
            T result = piece.apply(index);
            synchronized (done) {
              monitor.progressed(what, done.incrementAndGet(), pieces);
            }
            return result;
          });
    }
    return all(work);
  }

  /** What is left for each row, while these rows are split among the threads. */
  Workers within(int rows) {
    return new Workers(Math.max(1, threads / (rows / BATCH + 1)), monitor);
  }

  private static void inParallel(Runnable task, int count) {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    try {
      for (Future<Object> done :
          pool.invokeAll(Collections.nCopies(count, Executors.callable(task)))) {
        done.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
