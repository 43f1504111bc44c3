package org.stowbench.ui.widgets;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** Short ways to make plain controls in a grid layout. */
public final class Widgets {
  /** A control that may shrink asks for this width, and takes what its column has. */
  private static final int NARROW = 40;

  private Widgets() {}

  /** A grid without margins that fills the width of its cell. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  /** Text that wraps to the width of its column. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(Dialogs.literal(text));
    return stretch(Theme.tint(label, Theme::foreground));
  }

  /** Gives a paragraph its text, and hides it if that is empty. */
  public static void say(Label paragraph, String text) {
    if (!paragraph.getText().equals(Dialogs.literal(text))) {
      paragraph.setText(Dialogs.literal(text));
      paragraph.requestLayout();
    }
    show(paragraph, !text.isEmpty());
  }

  public static Text text(Composite parent, String id) {
    return Ids.set(stretch(Theme.leaveToSystem(new Text(parent, SWT.BORDER))), id);
  }

  public static Combo combo(Composite parent, String id, List<String> choices) {
    Combo combo = Theme.leaveToSystem(new Combo(parent, SWT.READ_ONLY));
    combo.setItems(choices.toArray(String[]::new));
    return Ids.set(stretch(combo), id);
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = Theme.leaveToSystem(new Button(parent, SWT.PUSH));
    button.setText(text);

    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    return button;
  }

  /** Gives the link the theme's colour, and an action. */
  public static Link link(Link link, Runnable action) {
    Theme.tint(link, Theme::foreground).setLinkForeground(Theme.accent());
    Theme.onChange(link, () -> link.setLinkForeground(Theme.accent()));
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  /** Lets the control grow and shrink with its column. */
  public static <C extends Control> C stretch(C control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(NARROW, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  public static <C extends Control> C span(C control, int columns) {
    ((GridData) control.getLayoutData()).horizontalSpan = columns;
    return control;
  }

  /** Shows the control, or hides it and frees its place. */
  public static void show(Control control, boolean visible) {
    GridData place = (GridData) control.getLayoutData();
    if (place.exclude == visible || control.getVisible() != visible) {
      control.setVisible(visible);
      place.exclude = !visible;
      control.requestLayout();
    }
  }

  /** The width of the list's longest entry. GTK measures only the first few. */
  public static int widthOf(org.eclipse.swt.widgets.List list) {
    GC gc = new GC(list);
    int widest =
        Stream.of(list.getItems())
            .mapToInt(text -> gc.stringExtent(text + "mm").x)
            .max()
            .orElse(NARROW);
    gc.dispose();
    return widest;
  }

  /** The text on one line, with its end cut off if it is wider than this. */
  public static String shortened(GC gc, String text, int width) {
    String line = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    int wide = gc.stringExtent(line).x;
    if (wide <= width) {
      return line;
    }
    int length = Math.min(line.length(), line.length() * Math.max(0, width) / wide + 1);
    while (length > 0 && gc.stringExtent(line.substring(0, length) + "…").x > width) {
      length--;
    }
    return line.substring(0, length) + "…";
  }

  /** A message in the middle of an area that has nothing else to show. */
  public static Composite placeholder(Composite parent, String message) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 8).applyTo(area);
    Label label = Theme.mute(new Label(area, SWT.WRAP | SWT.CENTER));
    label.setText(Dialogs.literal(message));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(label);
    return area;
  }
}
