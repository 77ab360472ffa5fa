package org.obligor.ui.results.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Display;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.workflow.internal.ModelFile;

/** The state of every model's runs. It changes on the UI thread only. */
public final class RunRegistry {
  private static final Map<Path, RunState> STATES = new ConcurrentHashMap<>();
  private static final Map<Path, RunJob> JOBS = new HashMap<>();
  private static final Map<Path, Stamp> STARTED_ON = new HashMap<>();
  private static final List<Consumer<Path>> LISTENERS = new CopyOnWriteArrayList<>();

  private static final AtomicLong STARTS = new AtomicLong();

  private RunRegistry() {}

  private record Stamp(long modified, String sha256) {
    static Stamp of(Path model) {
      try {
        return new Stamp(
            model.toFile().lastModified(), Sha256.of(ModelFile.text(model).getBytes(UTF_8)));
      } catch (DataException unreadable) {
        return new Stamp(model.toFile().lastModified(), "");
      }
    }
  }

  /** Whether the file is as it was when its latest run began. */
  public static boolean startedOnPresentFile(Path model) {
    return Stamp.of(model).equals(STARTED_ON.get(key(model)));
  }

  /** How many runs have been started. Call it on any thread. */
  public static long starts() {
    return STARTS.get();
  }

  /** Call it on any thread. */
  public static RunState state(Path model) {
    return STATES.getOrDefault(key(model), RunState.NEVER_RUN);
  }

  public static void start(Path model, Task task) {
    Path key = key(model);
    RunState started = state(key).started(task, STARTS.incrementAndGet());
    STARTED_ON.put(key, Stamp.of(key));
    RunJob job = new RunJob(key, started);
    RunJob older = JOBS.put(key, job);
    if (older != null) {
      older.cancel();
    }
    Display display = Display.getCurrent();
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            if (!display.isDisposed()) {
              display.asyncExec(() -> end(key, job));
            }
          }
        });
    job.schedule();
    publish(key, started);
  }

  // A job that was superseded or forgotten has no say, however late it ends.
  private static void end(Path key, RunJob job) {
    if (JOBS.remove(key, job)) {
      publish(key, job.ending());
    }
  }

  /** What the model's run is doing; empty if there is none. */
  public static String progressInWords(Path model) {
    RunJob job = JOBS.get(key(model));
    return job == null ? "" : job.progressInWords();
  }

  public static void cancel(Path model) {
    RunJob job = JOBS.get(key(model));
    if (job != null) {
      job.cancel();
    }
  }

  /** Frees the memory of a model that was closed. */
  public static void forget(Path model) {
    Path key = key(model);
    cancel(key);
    JOBS.remove(key);
    STARTED_ON.remove(key);
    if (STATES.remove(key) != null) {
      LISTENERS.forEach(listener -> listener.accept(key));
    }
  }

  public static void addListener(Consumer<Path> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<Path> listener) {
    LISTENERS.remove(listener);
  }

  private static void publish(Path key, RunState state) {
    STATES.put(key, state);
    LISTENERS.forEach(listener -> listener.accept(key));
  }

  private static Path key(Path model) {
    return model.toAbsolutePath().normalize();
  }
}
