package org.stowbench.ui.start;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.stowbench.ui.editor.PageEditor;

/** The start page, as a tab among the editors. */
public final class StartEditor extends PageEditor {
  private Optional<StartPage> page = Optional.empty();

  public static void open() {
    open("org.stowbench.ui.start", "Start");
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    page = Optional.of(new StartPage(Objects.requireNonNull(parent)));
  }

  @Override
  public void setFocus() {
    page.ifPresent(StartPage::activate);
  }
}
