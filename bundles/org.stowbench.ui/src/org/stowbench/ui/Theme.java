package org.stowbench.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The light and the dark theme, for whatever paints itself. */
public final class Theme {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  /** After Okabe and Ito, whose colours stay apart under every common colour blindness. */
  private static final int[] LIGHT_SERIES = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x555555, 0xb5a800
  };

  private static final int[] DARK_SERIES = {
    0x56b4e9, 0xe69f00, 0x1fbf92, 0xcc79a7, 0xee7722, 0x2a82c8, 0xcccccc, 0xf0e442
  };
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

  private static final String STYLE_CLASS = "org.eclipse.e4.ui.css.CssClassName";
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private Theme() {}

  public static boolean isDark() {
    return engine().map(IThemeEngine::getActiveTheme).map(ITheme::getId).equals(Optional.of(DARK));
  }

  /** Switches the theme, and remembers it for the next start. */
  public static void setDark(boolean dark) {
    engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    LISTENERS.forEach(Runnable::run);
  }

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }

  /** Calls the listener after each switch of theme, for as long as the control lives. */
  public static void onChange(Control control, Runnable listener) {
    // An earlier listener may dispose the control during the same switch.
    Runnable guarded =
        () -> {
          if (!control.isDisposed()) {
            listener.run();
          }
        };
    LISTENERS.add(guarded);
    control.addListener(SWT.Dispose, event -> LISTENERS.remove(guarded));
  }

  /** Exempts the control from the style sheets, so that the colours set on it stay. */
  public static void keepColours(Control control) {
    control.setData(UNSTYLED, Boolean.TRUE);
  }

  /** Keeps from the style sheets what they would harm. */
  public static void exemptFromStyles(Display display) {
    display.addFilter(
        SWT.Skin,
        event -> {
          if (event.widget instanceof TableItem row) {
            // The engine would hold on to the rows of a virtual table that has gone, and then fail
            // at the next switch of theme.
            row.setData(UNSTYLED, Boolean.TRUE);
          } else if (isInput(event.widget)) {
            // In time for dialogs. A view that is open at the start is styled before this event.
            leaveToSystem(event.widget);
            if (event.widget instanceof ToolBar bar
                && bar.getData(STYLE_CLASS) != null
                && isDark()) {
              // The workbench has already given its own tool bars a pale colour, which would stay.
              onChange(bar, () -> bar.setForeground(foreground()));
            }
          }
        });
  }

  /**
   * Leaves the colours of a button or a field to GTK, which has dark ones of its own. With any
   * others it would look enabled when it is not.
   */
  public static <W extends Widget> W leaveToSystem(W widget) {
    if (Util.isGtk()) {
      widget.setData(UNSTYLED, Boolean.TRUE);
    }
    return widget;
  }

  private static boolean isInput(Widget widget) {
    return widget instanceof Text
        ? (widget.getStyle() & SWT.BORDER) != 0
        : Stream.of(ToolBar.class, ToolItem.class, Button.class, Combo.class)
            .anyMatch(type -> type.isInstance(widget));
  }

  /** Gives the control's text a colour that follows the theme, on its parent's background. */
  public static <C extends Control> C tint(C control, Supplier<Color> colour) {
    keepColours(control);
    Runnable apply =
        () -> {
          control.setForeground(colour.get());
          control.setBackground(new Color(0, 0, 0, 0));
        };
    apply.run();
    onChange(control, apply);
    return control;
  }

  /** Makes the control's text secondary. */
  public static <C extends Control> C mute(C control) {
    return tint(control, Theme::muted);
  }

  public static <C extends Control> C heading(C control) {
    return heading(control, 0);
  }

  /** Makes the control's text bold, and larger by some points. */
  public static <C extends Control> C heading(C control, int larger) {
    FontDescriptor font =
        JFaceResources.getDefaultFontDescriptor().setStyle(SWT.BOLD).increaseHeight(larger);
    control.setFont(JFaceResources.managerFor(control).create(font));
    return tint(control, Theme::foreground);
  }

  public static Color background() {
    return pick(0xffffff, 0x2f2f2f);
  }

  /** A background that stands out a little, as of a card or a table's head. */
  public static Color raised() {
    return pick(0xf3f5f7, 0x3a3d40);
  }

  public static Color foreground() {
    return pick(0x1f2328, 0xeeeeee);
  }

  public static Color muted() {
    return pick(0x636c76, 0xa8b0b8);
  }

  public static Color accent() {
    return pick(0x0b68b8, 0x6fb9f0);
  }

  public static Color selection() {
    return pick(0xdbeafa, 0x2c4a66);
  }

  public static Color error() {
    return pick(0xb8341b, 0xff9580);
  }

  public static Color errorBackground() {
    return pick(0xfde3dd, 0x5c2f28);
  }

  public static Color noticeBackground() {
    return pick(0xfff4d1, 0x54481f);
  }

  public static Color line() {
    return pick(0xdde1e6, 0x4a4e52);
  }

  /** The colour of a chart's series. */
  public static java.awt.Color series(int index) {
    int[] palette = isDark() ? DARK_SERIES : LIGHT_SERIES;
    return new java.awt.Color(palette[index % palette.length]);
  }

  private static Color pick(int light, int dark) {
    int rgb = isDark() ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
