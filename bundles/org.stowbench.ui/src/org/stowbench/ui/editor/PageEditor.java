package org.stowbench.ui.editor;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.part.EditorPart;
import org.stowbench.ui.Editors;

/** A page that has a tab among the editors, and nothing to save. It is open once at most. */
@NonNullByDefault({})
public abstract class PageEditor extends EditorPart {
  /** Opens the page that is declared under this id, or brings it to the front. */
  protected static void open(String id, String name) {
    Editors.open(new Input(name), id);
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {}

  @Override
  public final void doSaveAs() {}

  /** Brings a page back at the next start. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new Input(memento.getString("name"));
    }
  }

  private static final class Input extends PlatformObject
      implements IEditorInput, IPersistableElement {
    private final String name;

    Input(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Input that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public String getToolTipText() {
      return name;
    }

    @Override
    public IPersistableElement getPersistable() {
      return this;
    }

    @Override
    public String getFactoryId() {
      return "org.stowbench.ui.pages";
    }

    @Override
    public void saveState(IMemento memento) {
      memento.putString("name", name);
    }
  }
}
