package org.stowbench.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** An area whose content wraps to its width, and scrolls when it is too tall. */
public final class Scroller extends ScrolledComposite {
  private final Composite content = new Composite(this, SWT.NONE);

  public Scroller(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setContent(content);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(20);
    addListener(SWT.Resize, event -> reflow());
  }

  public Composite content() {
    return content;
  }

  /** Lays the content out again, after its height may have changed. */
  public void reflow() {
    if (getClientArea().width > 0) {
      setMinHeight(content.computeSize(getClientArea().width, SWT.DEFAULT, true).y);
      content.layout(true, true);
    }
  }
}
