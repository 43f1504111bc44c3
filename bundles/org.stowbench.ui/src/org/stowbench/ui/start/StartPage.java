package org.stowbench.ui.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Memory;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Scroller;
import org.stowbench.ui.widgets.Widgets;

/** The first screen: ways to begin, the recent files, and the examples. */
final class StartPage {
  private static final int MOST_RECENT = 6;

  private final Scroller scroller;
  private final Composite actions;
  private final Composite recent;
  private Optional<List<Path>> listed = Optional.empty();

  StartPage(Composite parent) {
    scroller = Ids.set(new Scroller(parent), "start");
    Composite page = scroller.content();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(20, 12).spacing(24, 0).applyTo(page);
    Composite left = Widgets.row(page, 1);
    GridDataFactory.fillDefaults().hint(210, SWT.DEFAULT).applyTo(left);
    Composite brand = Widgets.row(left, 2);
    Label logo = Widgets.label(brand, "");
    logo.setImage(Icons.get("logo"));
    Composite words = Widgets.stretch(Widgets.row(brand, 1));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(words);
    Theme.heading(Widgets.label(words, "Stowbench"), 6);
    Theme.mute(Widgets.label(words, "Load planning in 3D"));
    actions = Widgets.row(left, 1);
    GridDataFactory.fillDefaults().indent(0, 6).applyTo(actions);
    action(
        "Import a List…",
        "import",
        "org.stowbench.ui.instance.import",
        "From a spreadsheet or a benchmark file");
    action("New Instance", "new", "org.stowbench.ui.instance.new", "Type or paste the items");
    action("Open…", "open", "org.stowbench.ui.open", "An instance, a plan or a study");
    Composite more = Widgets.row(left, 3);
    link(more, "Generate", "org.stowbench.ui.instance.generate");
    link(more, "Study", "org.stowbench.ui.study.new");
    link(more, "Plug-ins", "org.stowbench.ui.plugins.open");
    GridDataFactory.swtDefaults()
        .indent(0, 10)
        .applyTo(Theme.heading(Widgets.label(left, "Recent"), 1));
    recent = Ids.set(Widgets.row(left, 1), "start.recent");
    Composite right = Widgets.row(page, 1);
    examples(right, "Try an example", false);
    examples(right, "From the papers", true);
    listRecent();
  }

  void activate() {
    listRecent();
    actions.setFocus();
  }

  private void action(String text, String icon, String command, String help) {
    if (Commands.exists(command)) {
      Button button = Widgets.stretch(Widgets.button(actions, text, () -> Commands.run(command)));
      button.setImage(Icons.get(icon));
      button.setToolTipText(help);
    }
  }

  private static void link(Composite parent, String text, String command) {
    if (Commands.exists(command)) {
      Link link = Widgets.link(new Link(parent, SWT.NONE), () -> Commands.run(command));
      link.setText("<a>" + text + "</a>");
      GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, false).applyTo(link);
    }
  }

  private static void examples(Composite parent, String title, boolean fromPapers) {
    List<Example> examples =
        Stream.of(Example.values())
            .filter(example -> example.isFromPaper() == fromPapers && Files.exists(example.file()))
            .toList();
    if (examples.isEmpty()) {
      return;
    }
    GridDataFactory.swtDefaults()
        .indent(0, fromPapers ? 10 : 0)
        .applyTo(Theme.heading(Widgets.label(parent, title), 1));
    Composite row = Widgets.row(parent, 1);
    GridLayoutFactory.fillDefaults()
        .numColumns(examples.size())
        .equalWidth(true)
        .spacing(10, 0)
        .applyTo(row);
    for (Example example : examples) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(60, fromPapers ? 158 : 208)
          .applyTo(new Card(row, example));
    }
  }

  private void listRecent() {
    List<Path> files = Memory.recentFiles().stream().limit(MOST_RECENT).toList();
    if (listed.equals(Optional.of(files))) {
      return;
    }
    listed = Optional.of(files);
    Stream.of(recent.getChildren()).forEach(Control::dispose);
    if (files.isEmpty()) {
      Theme.mute(Widgets.paragraph(recent, "Files that you open or save are listed here."));
    }
    for (Path file : files) {
      String name = file.getFileName().toString();
      Composite row = Widgets.row(recent, 2);
      Widgets.label(row, "").setImage(Icons.get(FileKind.of(name).orElse(FileKind.INSTANCE).id()));
      Link link = Widgets.stretch(Widgets.link(new Link(row, SWT.NONE), () -> Editors.open(file)));
      link.setText("<a>" + Dialogs.literal(FileKind.stem(name).replace('<', '‹')) + "</a>");
      link.setToolTipText(Dialogs.literal(file.toString()));
    }
    scroller.reflow();
  }
}
