package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.Opener;

/** A small model whose PDs can be worked out by eye, open in an editor. */
public record Book(Path model, IEditorPart editor) {
  public static final String MODEL =
      """
      language 1
      model Book version "1"
      portfolio firms from "firms.csv" {
        key firm: text
        risk: number
      }
      parameter scale = 1
      segment All otherwise {
        pd = risk * scale
      }
      grades {
        [0%, 1%) -> "BB"
        [1%, 5%) -> "B"
        [5%, 100%] -> "CCC"
      }
      """;

  public static final String FIRMS =
      """
      firm,risk
      Alder,0.02
      Birch,
      Cedar,0.1
      =Damson,0.000000001
      Elm,0.009
      """;

  public static Book open(Path folder) throws IOException {
    return open(folder, MODEL, FIRMS);
  }

  public static Book open(Path folder, String model, String firms) throws IOException {
    Files.writeString(folder.resolve("firms.csv"), firms);
    return at(Files.writeString(folder.toRealPath().resolve("model.pdm"), model));
  }

  static Book at(Path model) {
    return new Book(model, Opener.open(model).orElseThrow());
  }

  /** Runs the model by its command, and waits for the grid. */
  Book run() throws CommandException {
    return run(Ids.RUN_COMMAND);
  }

  Book run(String command) throws CommandException {
    Ui.execute(command);
    return finish();
  }

  Book finish() {
    Ui.waitUntil(
        "the run has ended", () -> RunRegistry.state(model).phase() != RunState.Phase.RUNNING);
    assertThat(RunRegistry.state(model).problems()).isEmpty();
    View.results().waitFor(", run at ");
    return this;
  }

  /** Changes the text in the editor, without saving it. */
  void type(String old, String replacement) throws BadLocationException {
    IDocument document = Ui.document(editor);
    document.replace(document.get().indexOf(old), old.length(), replacement);
    Ui.settle();
  }

  void save() {
    Ui.page().saveEditor(editor, false);
    Ui.settle();
  }

  void rewriteFirms(String firms) throws IOException {
    Files.writeString(model.resolveSibling("firms.csv"), firms);
  }

  public String selectedText() {
    ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
    return ((ITextSelection) text.getSelectionProvider().getSelection()).getText();
  }
}
