package org.obligor.ui.review.internal.work;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.ui.results.internal.desk.Editors;
import org.obligor.ui.results.internal.run.JobMonitor;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.workbench.internal.files.FileEditors;

/**
 * Writes files from the saved model, behind a progress dialog that can cancel, and then says what
 * came of it.
 *
 * @param doing such as "Exporting model.pdm as SQL"
 * @param failed the sentence that stands above the reasons
 */
public record Errand(Shell shell, Path model, String doing, String failed) {
  private static final int MOST_PROBLEMS = 12;

  /**
   * What was written.
   *
   * @param notes sentences for the user
   * @param toOpen the file or folder that the user is offered to open
   */
  public record Written(List<Path> files, List<String> notes, Path toOpen) {}

  public void run(Work<Written> work) {
    if (!Unsaved.save(model)) {
      return;
    }
    AtomicReference<Attempt<Written>> ending = new AtomicReference<>();
    try {
      new ProgressMonitorDialog(shell)
          .run(
              true,
              true,
              progress -> {
                progress.beginTask(
                    LegacyActionTools.escapeMnemonics(doing), IProgressMonitor.UNKNOWN);
                try {
                  ending.set(work.attempt(model, new Inputs(), new JobMonitor(progress)));
                } catch (CancellationException e) {
                  throw new InterruptedException();
                }
              });
    } catch (InterruptedException cancelled) {
      return;
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e);
    }
    Attempt<Written> attempt = requireNonNull(ending.get());
    Written written = attempt.value();
    if (written == null) {
      refuse(attempt.problems());
    } else {
      confirm(written);
    }
  }

  private void confirm(Written written) {
    List<String> names =
        written.files().stream().map(file -> String.valueOf(file.getFileName())).toList();
    String heading =
        "Wrote " + Words.all(names) + " in " + written.files().get(0).getParent() + ".";
    if (ask(
        MessageDialog.INFORMATION,
        heading,
        written.notes().stream(),
        Files.isDirectory(written.toOpen()) ? "Open Folder" : "Open")) {
      FileEditors.launch(written.toOpen());
    }
  }

  private void refuse(List<Problem> problems) {
    Stream<String> reasons =
        Stream.concat(
            problems.stream()
                .limit(MOST_PROBLEMS)
                .map(
                    problem ->
                        (problem.line() > 0 ? "Line " + problem.line() + ": " : "")
                            + problem.message()),
            problems.size() > MOST_PROBLEMS
                ? Stream.of("And " + (problems.size() - MOST_PROBLEMS) + " more.")
                : Stream.empty());
    int line = problems.get(0).line();
    if (ask(
        MessageDialog.WARNING,
        failed + " Nothing was written.",
        reasons,
        line > 0 ? "Go to Line " + line : null)) {
      Editors.jump(model, line);
    }
  }

  /** Whether the user took the offer, in place of just closing the message. */
  private boolean ask(int kind, String heading, Stream<String> details, @Nullable String offer) {
    String text = Stream.concat(Stream.of(heading), details).collect(Collectors.joining("\n\n"));
    String[] buttons =
        Stream.concat(Stream.of("Close"), Stream.ofNullable(offer)).toArray(String[]::new);
    return MessageDialog.open(
            kind, shell, "Obligor", LegacyActionTools.escapeMnemonics(text), SWT.NONE, buttons)
        == 1;
  }
}
