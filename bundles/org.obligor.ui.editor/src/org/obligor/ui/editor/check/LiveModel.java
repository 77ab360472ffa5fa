package org.obligor.ui.editor.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ui.results.InstalledMethods;

/** The model in an editor, which is checked in the background after every change. */
public final class LiveModel {
  private final IFile file;
  private final Path path;
  private final IDocument document;
  private final Display display = Display.getCurrent();
  private final List<Consumer<Analysis>> listeners = new ArrayList<>();
  private final List<Consumer<DocumentEvent>> changeListeners = new ArrayList<>();
  private final IDocumentListener follower =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
          text = document.get();
          Checker.INSTANCE.request(file);
          changeListeners.forEach(listener -> listener.accept(event));
        }
      };

  /** A copy for other threads. */
  private volatile String text;

  private volatile @Nullable Analysis latest;

  public LiveModel(IFile file, IDocument document) {
    this.file = file;
    path = file.getLocation().toPath();
    this.document = document;
    text = document.get();
  }

  /** Starts checking. Until {@link #close}, the file's markers are about the document. */
  public void open() {
    document.addPrenotifiedDocumentListener(follower);
    Checker.INSTANCE.opened(this);
  }

  public void close() {
    listeners.clear();
    document.removePrenotifiedDocumentListener(follower);
    Checker.INSTANCE.closed(this);
  }

  public IFile file() {
    return file;
  }

  public Path path() {
    return path;
  }

  public IDocument document() {
    return document;
  }

  /** The listener hears of each change before the viewers do. */
  public void onChanged(Consumer<DocumentEvent> listener) {
    changeListeners.add(listener);
  }

  /** The listener is called on the UI thread, and only about the text as it is at that moment. */
  public void onChecked(Consumer<Analysis> listener) {
    listeners.add(listener);
  }

  /** The analysis of the present text, if the background has got that far. */
  public Optional<Analysis> checked() {
    return Optional.ofNullable(latest).filter(analysis -> analysis.text().equals(text));
  }

  /** The services for the present text, even before it is checked. Call it on any thread. */
  public EditorServices services() {
    return services(LiveModel::methodsIfSound);
  }

  private EditorServices services(Supplier<Methods> methods) {
    return checked()
        .map(Analysis::services)
        .orElseGet(() -> new EditorServices(text, path, methods.get()));
  }

  // The check reports a plug-in that cannot be loaded. The text stays editable meanwhile.
  private static Methods methodsIfSound() {
    try {
      return InstalledMethods.get();
    } catch (DataException e) {
      return new Methods(List.of());
    }
  }

  Analysis check() {
    Analysis analysis = Analysis.of(services(InstalledMethods::get));
    latest = analysis;
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (analysis.text().equals(text)) {
              List.copyOf(listeners).forEach(listener -> listener.accept(analysis));
            }
          });
    }
    return analysis;
  }
}
