package org.stowbench.ui.plugins;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.part.EditorPart;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Icons;
import org.stowbench.ui.SimpleHandler;

/** Gives the page of plug-ins a tab among the editors. It has nothing to save. */
public final class PluginsEditor extends EditorPart {
  private static final String ID = "org.stowbench.ui.plugins.editor";
  private static final Input INPUT = new Input();

  private Optional<PluginsPage> page = Optional.empty();

  /** Opens the page, or brings it to the front. */
  public static final class Open extends SimpleHandler {
    @Override
    protected void run() {
      Editors.open(INPUT, ID);
    }
  }

  @NonNullByDefault({})
  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("plugin");
    }

    @Override
    public String getName() {
      return "Plug-ins";
    }

    @Override
    public String getToolTipText() {
      return "Install and remove plug-ins";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    page = Optional.of(new PluginsPage(Objects.requireNonNull(parent)));
  }

  @Override
  public void setFocus() {
    page.ifPresent(PluginsPage::activate);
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
  public void doSave(@Nullable IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
