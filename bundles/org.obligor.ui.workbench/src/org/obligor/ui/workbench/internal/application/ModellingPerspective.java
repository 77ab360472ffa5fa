package org.obligor.ui.workbench.internal.application;

import java.util.Arrays;
import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewRegistry;
import org.obligor.ui.workbench.Ids;

/**
 * The layout: files and outline left, the model in the middle, results below and the explanation
 * right.
 */
public final class ModellingPerspective implements IPerspectiveFactory {
  static final String ID = "org.obligor.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    place(layout, "left", IPageLayout.LEFT, 0.15f, editors, Ids.FILES_VIEW);
    place(layout, "outline", IPageLayout.BOTTOM, 0.35f, "left", IPageLayout.ID_OUTLINE);
    place(layout, "right", IPageLayout.RIGHT, 0.65f, editors, Ids.EXPLANATION_VIEW);
    place(
        layout,
        "below",
        IPageLayout.BOTTOM,
        0.55f,
        editors,
        Ids.GRID_VIEW,
        Ids.CHARTS_VIEW,
        Ids.PROBLEMS_VIEW);
  }

  /** A view whose bundle is not installed leaves no empty frame. */
  private static void place(
      IPageLayout layout, String name, int side, float ratio, String neighbour, String... views) {
    IViewRegistry registry = PlatformUI.getWorkbench().getViewRegistry();
    List<String> installed =
        Arrays.stream(views).filter(view -> registry.find(view) != null).toList();
    if (installed.isEmpty()) {
      Arrays.stream(views)
          .forEach(layout.createPlaceholderFolder(name, side, ratio, neighbour)::addPlaceholder);
    } else {
      installed.forEach(layout.createFolder(name, side, ratio, neighbour)::addView);
    }
  }
}
