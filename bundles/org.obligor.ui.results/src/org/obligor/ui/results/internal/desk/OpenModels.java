package org.obligor.ui.results.internal.desk;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.Opener;

/** The models that have an editor, in the order in which they were last on top. */
final class OpenModels implements IPartListener2 {
  private final Map<IWorkbenchPartReference, Path> models = new LinkedHashMap<>();
  private final Runnable onChange;
  private final Consumer<Path> onClosed;
  private final IPropertyListener dirtiness;

  OpenModels(Runnable onChange, Consumer<Path> onClosed) {
    this.onChange = onChange;
    this.onClosed = onClosed;
    dirtiness =
        (editor, property) -> {
          if (property == IEditorPart.PROP_DIRTY) {
            onChange.run();
          }
        };
    IWorkbenchPage page = Opener.page();
    page.addPartListener(this);
    Arrays.stream(page.getEditorReferences()).forEach(this::raise);
    if (page.getActiveEditor() != null) {
      raise(page.getReference(page.getActiveEditor()));
    }
  }

  Optional<Path> active() {
    return models.values().stream().reduce((earlier, later) -> later);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      Path before = models.get(part);
      raise(part);
      release(before);
    }
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference editor && models.containsKey(part)) {
      Path before = models.get(part);
      models.compute(part, (same, old) -> Editors.model(editor.getEditor(false)).orElse(null));
      release(before);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      release(models.remove(part));
    }
  }

  private void raise(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      editor.addPropertyListener(dirtiness);
      models.remove(part);
      Editors.model(editor).ifPresent(model -> models.put(part, model));
    }
  }

  private void release(@Nullable Path model) {
    if (model != null && !models.containsValue(model)) {
      onClosed.accept(model);
    }
    onChange.run();
  }
}
