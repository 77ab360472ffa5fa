package org.obligor.ui.workbench.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/** Identifies what a {@link ReadOnlyEditor} shows. Equal inputs share a tab. */
public record PageInput(String name, String address) implements IEditorInput {
  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return address;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.MODEL.descriptor();
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
