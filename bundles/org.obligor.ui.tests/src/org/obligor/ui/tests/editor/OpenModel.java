package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.obligor.language.internal.TextEdit;
import org.obligor.ui.editor.ModelEditor;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.workbench.Opener;

/** A model in its editor, as a user reads and changes it. */
record OpenModel(ModelEditor editor) {
  static OpenModel utilities(Path folder) throws IOException {
    return checked(Examples.open("utilities", folder));
  }

  static OpenModel at(Path file) {
    return checked(Opener.open(file).orElseThrow());
  }

  private static OpenModel checked(IEditorPart editor) {
    OpenModel model = new OpenModel((ModelEditor) editor);
    model.awaitCheck();
    return model;
  }

  Path path() {
    return editor.model().path();
  }

  IFile file() {
    return editor.model().file();
  }

  String text() {
    return Ui.document(editor).get();
  }

  StyledText widget() {
    return editor.text().viewer().getTextWidget();
  }

  /** Selects the first occurrence. */
  void select(String words) {
    assertThat(text()).contains(words);
    editor.text().selectAndReveal(text().indexOf(words), words.length());
  }

  /** Puts the caret after the first occurrence. */
  void caretAfter(String words) {
    assertThat(text()).contains(words);
    editor.text().selectAndReveal(text().indexOf(words) + words.length(), 0);
  }

  ITextSelection selection() {
    return (ITextSelection) editor.text().getSelectionProvider().getSelection();
  }

  void replace(String words, String replacement) {
    assertThat(text()).contains(words);
    editor.text().apply(List.of(new TextEdit(text().indexOf(words), words.length(), replacement)));
    awaitCheck();
  }

  void type(String keys) {
    keys.chars().forEach(key -> press(widget(), (char) key));
  }

  static void press(Control control, char key) {
    Event event = new Event();
    event.character = key;
    event.keyCode = key;
    control.notifyListeners(SWT.KeyDown, event);
  }

  List<String> underlined() {
    return Arrays.stream(widget().getStyleRanges())
        .filter(style -> style.underline)
        .map(style -> widget().getTextRange(style.start, style.length))
        .toList();
  }

  void awaitCheck() {
    Ui.waitUntil("the text is checked", () -> editor.model().checked().isPresent() && !checking());
    Ui.settle();
  }

  /** The job tells the UI thread a moment after its result is there. */
  private static boolean checking() {
    return Arrays.stream(Job.getJobManager().find(null))
        .anyMatch(job -> job.getName().equals("Checking models"));
  }

  static List<IMarker> markers(IResource resource) {
    try {
      return List.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits until there is exactly one marker for each of these words, and no other. */
  static List<IMarker> awaitProblems(IResource resource, String... words) {
    Ui.waitUntil(
        "the problems are " + List.of(words),
        () -> {
          List<String> messages =
              markers(resource).stream()
                  .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                  .toList();
          return messages.size() == words.length
              && Arrays.stream(words)
                  .allMatch(each -> messages.stream().anyMatch(message -> message.contains(each)));
        });
    return markers(resource);
  }

  /** The first control of a type in a pop-up, once there is one. */
  static <T extends Control> T inPopup(Class<T> type) {
    Supplier<Optional<T>> found =
        () ->
            Arrays.stream(Ui.shell().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Widgets.all(shell, type))
                .findFirst();
    Ui.waitUntil("a pop-up shows", () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  /** Takes the entry of the pop-up list that starts with these words. */
  static void choose(String start) {
    Table list = inPopup(Table.class);
    Supplier<Optional<TableItem>> entry =
        () ->
            Arrays.stream(list.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst();
    Ui.waitUntil("the list offers " + start, () -> entry.get().isPresent());
    list.setSelection(entry.get().orElseThrow());
    list.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.settle();
  }

  static void edit(String item) {
    Menus.click(Menus.bar("Edit"), item);
  }
}
