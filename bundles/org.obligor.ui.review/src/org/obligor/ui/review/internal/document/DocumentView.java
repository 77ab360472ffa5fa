package org.obligor.ui.review.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.obligor.report.internal.Format;
import org.obligor.report.internal.ModelDocument;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Palette;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.review.internal.work.Bar;
import org.obligor.ui.review.internal.work.ReviewView;
import org.obligor.ui.review.internal.work.Work;
import org.obligor.ui.workbench.internal.files.FileEditors;
import org.osgi.framework.FrameworkUtil;

/** The active model's document, as its readers will see it. */
public final class DocumentView extends ReviewView<DocumentView.Draft> {
  /**
   * A document that was written for the browser to read.
   *
   * @param summary sentences on its approval and on what it lacks
   */
  record Draft(Path file, String summary) {}

  private final Path folder =
      Platform.getStateLocation(FrameworkUtil.getBundle(DocumentView.class)).toPath();
  private Optional<Viewer> viewer = Optional.empty();
  private @Nullable Path latest;

  public DocumentView() {
    super(
        new Wording(
            "See here a model's document, for validators and approvers.",
            "Building the document",
            "The document could not be built."));
  }

  @Override
  protected void createContent(Bar top, Composite parent) {
    top.label("Save as");
    for (Format format : Format.values()) {
      top.button(
          Documents.name(format) + "…",
          () ->
              model().ifPresent(file -> Documents.ask(getSite().getShell(), file, format.name())));
    }
    Palette.follow(parent, palette -> parent.setBackground(palette.paper));
    viewer = Viewer.in(parent);
  }

  @Override
  protected Work<Draft> work(Path file) {
    Path target = folder.resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ".html");
    return (model, inputs, monitor) -> {
      ModelDocument document = Documents.of(model, inputs, monitor);
      // In turn, so that a build which was superseded cannot overwrite its successor's file.
      synchronized (this) {
        document.write(target, Format.HTML, monitor);
      }
      return new Draft(
          target, document.approval() + ". " + String.join(" ", document.shortcomings()));
    };
  }

  @Override
  protected void show(Draft fresh) {
    if (viewer.isPresent()) {
      viewer.get().show(fresh.file());
    } else if (!fresh.file().equals(latest)) {
      FileEditors.launch(fresh.file());
    }
    latest = fresh.file();
  }

  @Override
  protected Caption caption(Draft current) {
    return new Caption(
        Notice.Tone.PANEL,
        List.of(
            Span.plain(current.summary().strip()),
            Span.plain(
                viewer.isPresent()
                    ? "  "
                    : "\n\n"
                        + "No browser can be embedded on this computer, so the document opens in"
                        + " the system's. Reload it there after a change.  "),
            Span.link("Open in the browser", () -> FileEditors.launch(current.file()))));
  }
}
