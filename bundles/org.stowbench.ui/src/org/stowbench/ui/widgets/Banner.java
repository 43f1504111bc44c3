package org.stowbench.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** Notices along the top of an editor, which ask for a decision without standing in the way. */
public final class Banner {
  /** A button of a notice. */
  public record Choice(String label, Runnable action) {}

  private final Composite area;
  private final Map<String, Composite> notices = new HashMap<>();

  /** The parent has a grid layout. */
  public Banner(Composite parent) {
    area = Ids.set(Widgets.row(parent, 1), "banner");
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(area);
    Widgets.show(area, false);
  }

  /** Shows a notice in place of any other of that key. */
  public void show(String key, String text, Choice... choices) {
    hide(key);
    Composite notice = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 + choices.length).margins(10, 5).applyTo(notice);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(notice);
    Theme.keepColours(notice);
    notice.setBackground(Theme.noticeBackground());
    Theme.onChange(notice, () -> notice.setBackground(Theme.noticeBackground()));
    Theme.mute(new Label(notice, SWT.NONE)).setImage(Icons.get("warning"));
    Theme.tint(Widgets.paragraph(notice, text), Theme::foreground);
    for (Choice choice : choices) {
      Widgets.button(notice, choice.label(), choice.action());
    }
    notices.put(key, notice);
    Widgets.show(area, true);
  }

  public void hide(String key) {
    Composite notice = notices.remove(key);
    if (notice != null) {
      notice.dispose();
      Widgets.show(area, !notices.isEmpty());
    }
  }
}
