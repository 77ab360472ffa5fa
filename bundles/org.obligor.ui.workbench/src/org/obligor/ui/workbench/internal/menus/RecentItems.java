package org.obligor.ui.workbench.internal.menus;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.SimpleAction;
import org.obligor.ui.workbench.internal.files.RecentPaths;

/** The items of File, Open Recent. */
public final class RecentItems extends ActionItems {
  @Override
  Stream<IAction> actions() {
    List<Path> paths = RecentPaths.list();
    if (paths.isEmpty()) {
      var none = new Action("Nothing yet") {};
      none.setEnabled(false);
      return Stream.of(none);
    }
    // JFace reads & as a mnemonic, and the last @ as the start of a shortcut.
    return paths.stream()
        .map(
            path ->
                new SimpleAction(
                    path.toString().replace("&", "&&") + "@", () -> Opener.open(path)));
  }
}
