package org.obligor.ui.workbench.internal.application;

import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/**
 * Passes the Edit menu's commands to the active editor or view. The menus themselves are in
 * plugin.xml.
 */
final class EditActions extends ActionBarAdvisor {
  EditActions(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    Stream.of(
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND)
        .forEach(factory -> register(factory.create(window)));
  }
}
