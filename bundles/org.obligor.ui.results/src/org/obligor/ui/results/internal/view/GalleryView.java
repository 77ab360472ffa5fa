package org.obligor.ui.results.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.ui.results.internal.gallery.Gallery;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.run.Results;

/** A view whose content is a {@link Gallery}. */
public abstract class GalleryView extends ModelView {
  private @Nullable Gallery gallery;

  /** Called in the background. */
  protected abstract List<Page> pages(Results results, Monitor monitor);

  /** Opens a page of the top level. */
  public final void turnTo(String title) {
    requireNonNull(gallery).turnTo(title);
  }

  @Override
  protected final void createContent(Composite parent) {
    gallery = new Gallery(parent, this::jump);
  }

  @Override
  protected final Function<Monitor, Runnable> prepare(Results results) {
    return monitor -> {
      List<Page> pages = pages(results, monitor);
      return () -> requireNonNull(gallery).show(pages);
    };
  }

  @Override
  protected void clear() {
    requireNonNull(gallery).show(List.of());
  }

  @Override
  protected final void setOutOfDate(boolean outOfDate) {
    requireNonNull(gallery).setOutOfDate(outOfDate);
  }
}
