package org.stowbench.ui.start;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.part.EditorPart;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Icons;

/** The start page, as a tab among the editors. */
@NonNullByDefault({})
public final class StartEditor extends EditorPart {
  private static final String ID = "org.stowbench.ui.start";
  private static final Input INPUT = new Input();

  private StartPage page;

  public static void open() {
    Editors.open(INPUT, ID);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = new StartPage(parent);
  }

  @Override
  public void setFocus() {
    page.activate();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  /** The one input, which has no state, and its own factory. */
  public static final class Input extends PlatformObject
      implements IEditorInput, IPersistableElement, IElementFactory {
    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("home");
    }

    @Override
    public String getName() {
      return "Start";
    }

    @Override
    public String getToolTipText() {
      return "The start page";
    }

    @Override
    public IPersistableElement getPersistable() {
      return this;
    }

    @Override
    public String getFactoryId() {
      return ID;
    }

    @Override
    public void saveState(IMemento memento) {}

    @Override
    public IAdaptable createElement(IMemento memento) {
      return INPUT;
    }
  }
}
