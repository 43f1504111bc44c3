package org.stowbench.ui;

import org.eclipse.swt.widgets.Widget;

/** Names for widgets, by which tests find them. */
public final class Ids {
  private static final String KEY = "id";

  private Ids() {}

  public static <W extends Widget> W set(W widget, String id) {
    widget.setData(KEY, id);
    return widget;
  }

  public static boolean has(Widget widget, String id) {
    return id.equals(widget.getData(KEY));
  }
}
