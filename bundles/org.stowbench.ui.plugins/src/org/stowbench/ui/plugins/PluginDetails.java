package org.stowbench.ui.plugins;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stowbench.platform.Plugin;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Scroller;
import org.stowbench.ui.widgets.Widgets;

/** One bundle: where it is, what is wrong with it, and each of its extensions with its help. */
final class PluginDetails {
  private final Scroller scroller;
  private Optional<Plugin> shown = Optional.empty();

  PluginDetails(Composite parent) {
    scroller = Ids.set(new Scroller(parent), "plugins.details");
    GridLayoutFactory.fillDefaults()
        .extendedMargins(0, 12, 0, 0)
        .spacing(0, 3)
        .applyTo(scroller.content());
  }

  /** Such as {@code 9 rules, 1 preset}. */
  static String counts(Plugin plugin) {
    Map<String, Integer> byKind = new LinkedHashMap<>();
    plugin.contributions().forEach(one -> byKind.merge(one.kind(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no extensions");
    byKind.forEach((kind, count) -> text.add(count + " " + kind + (count == 1 ? "" : "s")));
    return text.toString();
  }

  void show(Plugin plugin) {
    if (shown.equals(Optional.of(plugin))) {
      return;
    }
    shown = Optional.of(plugin);
    Composite content = scroller.content();
    Stream.of(content.getChildren()).forEach(Control::dispose);
    Theme.heading(Widgets.paragraph(content, plugin.name()), 1);
    if (!plugin.version().isEmpty()) {
      Theme.mute(Widgets.paragraph(content, plugin.id() + ", version " + plugin.version()));
    }
    Theme.mute(
        Widgets.paragraph(content, plugin.jar().map(Path::toString).orElse("Part of Stowbench")));
    plugin
        .problem()
        .ifPresent(problem -> Theme.tint(spaced(content, "Not in use: " + problem), Theme::error));
    for (Plugin.Contribution one : plugin.contributions()) {
      Theme.heading(spaced(content, one.name()));
      Theme.mute(Widgets.paragraph(content, one.kind() + ", id " + one.id()));
      if (!one.help().isEmpty()) {
        Theme.tint(Widgets.paragraph(content, one.help()), Theme::foreground);
      }
    }
    scroller.setOrigin(0, 0);
    scroller.reflow();
  }

  private static Label spaced(Composite parent, String text) {
    Label label = Widgets.paragraph(parent, text);
    ((GridData) label.getLayoutData()).verticalIndent = 10;
    return label;
  }
}
