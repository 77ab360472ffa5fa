package org.obligor.ui.editor.text;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ide.internal.Renaming;
import org.obligor.ide.internal.Span;

/** What can be done with the name at an offset. */
record NameCommands(ModelTextEditor editor, int offset) {
  static NameCommands atCaret(ModelTextEditor editor) {
    return new NameCommands(editor, editor.selection().offset());
  }

  void goToDefinition() {
    withName(
        "Go to Definition",
        (services, name) -> {
          List<Span> places = services.definitions(offset);
          if (places.size() == 1) {
            editor.selectAndReveal(places.get(0).offset(), places.get(0).length());
          } else {
            new ReferencesPopup(editor, name, places).open();
          }
        });
  }

  void findReferences() {
    withName(
        "Find References",
        (services, name) ->
            new ReferencesPopup(editor, name, services.references(offset, true)).open());
  }

  void rename() {
    withName(
        "Rename",
        (services, name) ->
            new RenamePopup(editor, name, wanted -> renameTo(services, wanted)).open());
  }

  private Optional<String> renameTo(EditorServices services, String wanted) {
    if (!services.text().equals(editor.model().document().get())) {
      return Optional.of("The text has changed meanwhile. Start again.");
    }
    Renaming renaming = services.rename(offset, wanted);
    if (renaming instanceof Renaming.Refused refused) {
      return Optional.of(refused.reason());
    }
    editor.apply(((Renaming.Renamed) renaming).edits());
    return Optional.empty();
  }

  private void withName(String command, BiConsumer<EditorServices, String> action) {
    EditorServices services = editor.model().services();
    services
        .nameAt(offset)
        .ifPresentOrElse(
            name -> action.accept(services, services.text().substring(name.offset(), name.end())),
            () ->
                editor.tell(
                    command,
                    "First put the cursor on a name that the model declares, such as a column, a"
                        + " ratio or a parameter."));
  }
}
