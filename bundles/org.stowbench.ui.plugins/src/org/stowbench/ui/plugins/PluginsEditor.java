package org.stowbench.ui.plugins;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.stowbench.ui.SimpleHandler;
import org.stowbench.ui.editor.PageEditor;

/** The page of plug-ins, as a tab among the editors. */
public final class PluginsEditor extends PageEditor {
  private Optional<PluginsPage> page = Optional.empty();

  /** Opens the page, or brings it to the front. */
  public static final class Open extends SimpleHandler {
    @Override
    protected void run() {
      open("org.stowbench.ui.plugins.editor", "Plug-ins");
    }
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    page = Optional.of(new PluginsPage(Objects.requireNonNull(parent)));
  }

  @Override
  public void setFocus() {
    page.ifPresent(PluginsPage::activate);
  }
}
