package org.stowbench.ui.editor;

import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Brings back the editors' inputs at the next start. */
@NonNullByDefault({})
public final class DocumentInputFactory implements IElementFactory {
  @Override
  public IAdaptable createElement(IMemento memento) {
    return DocumentInput.read(Objects.requireNonNull(memento));
  }
}
