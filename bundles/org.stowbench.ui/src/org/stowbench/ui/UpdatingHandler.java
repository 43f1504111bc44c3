package org.stowbench.ui;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;

/** A handler whose menu entry shows a state. {@link Commands#refresh(String)} has it shown anew. */
public abstract class UpdatingHandler extends SimpleHandler implements IElementUpdater {
  protected abstract void update(UIElement element);

  @Override
  @SuppressWarnings("rawtypes") // Eclipse declares the raw type.
  public final void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
    update(Objects.requireNonNull(element));
  }
}
