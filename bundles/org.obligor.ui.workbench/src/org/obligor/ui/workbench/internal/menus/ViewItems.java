package org.obligor.ui.workbench.internal.menus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.ui.workbench.internal.SimpleAction;

/** One item for each of Obligor's views, whichever bundle brings it, and for the outline. */
public final class ViewItems extends ActionItems {

  @Override
  Stream<IAction> actions() {
    return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(
            view ->
                view.getId().startsWith("org.obligor.")
                    || view.getId().equals(IPageLayout.ID_OUTLINE))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(ViewItems::item);
  }

  private static IAction item(IViewDescriptor view) {
    var item =
        new SimpleAction(
            view.getLabel(),
            () -> {
              try {
                PlatformUI.getWorkbench()
                    .getActiveWorkbenchWindow()
                    .getActivePage()
                    .showView(view.getId());
              } catch (PartInitException e) {
                Failures.tell("Cannot show " + view.getLabel(), e);
              }
            });
    item.setImageDescriptor(view.getImageDescriptor());
    return item;
  }
}
