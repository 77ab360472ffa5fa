package org.obligor.ui.workbench.internal.menus;

import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A stretch of a menu that is made anew each time it is shown. */
abstract class ActionItems extends CompoundContributionItem {
  abstract Stream<IAction> actions();

  @Override
  protected final IContributionItem[] getContributionItems() {
    return actions().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }
}
