package org.obligor.ui.tests.harness;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;

/** Finds controls. */
public final class Widgets {
  private Widgets() {}

  /** The controls of a type at or below the root, in the order they were made. */
  public static <T> Stream<T> all(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** The first control of a type in an editor or view. */
  public static <T> T in(IWorkbenchPart part, Class<T> type) {
    return all(part.getSite().getService(Composite.class), type).findFirst().orElseThrow();
  }
}
