package org.stowbench.ui.solve;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.ui.ActiveEditor;

/** The solve panel, in the service of the active editor. */
public final class SolveView extends ViewPart {
  private Optional<SolvePanel> panel = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    SolvePanel made = new SolvePanel(parent);

    panel = Optional.of(made);
    ActiveEditor.follow(getSite(), parent, made::serve);
  }

  @Override
  public void setFocus() {
    panel.ifPresent(SolvePanel::setFocus);
  }
}
