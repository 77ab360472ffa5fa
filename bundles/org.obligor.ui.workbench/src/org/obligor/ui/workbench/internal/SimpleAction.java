package org.obligor.ui.workbench.internal;

import org.eclipse.jface.action.Action;

/** A menu item that needs no command, because it has no key and only one place. */
public final class SimpleAction extends Action {
  private final Runnable effect;

  public SimpleAction(String label, Runnable effect) {
    this(label, AS_PUSH_BUTTON, effect);
  }

  public SimpleAction(String label, int style, Runnable effect) {
    super(label, style);
    this.effect = effect;
  }

  @Override
  public void run() {
    effect.run();
  }
}
