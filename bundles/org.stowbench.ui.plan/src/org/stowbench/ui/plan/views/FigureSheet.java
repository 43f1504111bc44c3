package org.stowbench.ui.plan.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stowbench.core.rule.Figure;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Theme;

/** Figures under headings, in as many columns as a wide, low view needs. */
final class FigureSheet {
  private static final int LEAST_ROWS = 4;
  private static final int LONGEST_TEXT = 48;

  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final List<Column> columns = new ArrayList<>();
  private List<Section> sections = List.of();

  record Section(String heading, List<Figure> figures) {}

  /** Two labels of many lines each, which change without flicker during a solve. */
  private record Column(Composite box, Label heading, Label names, Label values) {}

  FigureSheet(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    sheet = new Composite(scroller, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(10, 4).spacing(20).wrap(false).applyTo(sheet);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> lay());
    lay();
  }

  Control control() {
    return scroller;
  }

  void show(List<Section> changed) {
    if (!changed.equals(sections)) {
      sections = changed;
      lay();
    }
  }

  List<List<String>> rows() {
    return sections.stream()
        .flatMap(
            section ->
                section.figures().stream()
                    .map(figure -> List.of(section.heading(), figure.label(), figure.text())))
        .toList();
  }

  private void lay() {
    int used = 0;
    if (sections.isEmpty()) {
      fill(
          used++,
          "",
          List.of(
              new Figure(
                  "",
                  "Solve an instance or open a plan to see its figures.",
                  Optional.empty(),
                  "")));
    }
    int line = column(0).heading().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    int rows = Math.max(LEAST_ROWS, (scroller.getSize().y - 12) / Math.max(1, line) - 1);
    for (Section section : sections) {
      List<Figure> figures = section.figures();
      int parts = (figures.size() + rows - 1) / rows;
      for (int part = 0; part < parts; part++) {
        int each = (figures.size() + parts - 1) / parts;
        fill(
            used++,
            part == 0 ? section.heading() : "",
            figures.subList(part * each, Math.min(figures.size(), (part + 1) * each)));
      }
    }
    while (columns.size() > used) {
      columns.remove(used).box().dispose();
    }
    scroller.setMinSize(sheet.computeSize(SWT.DEFAULT, SWT.DEFAULT, true));
    sheet.layout(true, true);
  }

  private void fill(int index, String heading, List<Figure> figures) {
    Column column = column(index);
    column.heading().setText(line(heading));
    column
        .names()
        .setText(
            figures.stream()
                .map(Figure::label)
                .map(Dialogs::literal)
                .collect(Collectors.joining("\n")));
    column
        .values()
        .setText(
            figures.stream().map(figure -> line(figure.text())).collect(Collectors.joining("\n")));
    column.box().layout(true);
  }

  private static String line(String text) {
    String flat = text.replaceAll("\\s", " ");
    return Dialogs.literal(
        flat.length() > LONGEST_TEXT
            ? flat.substring(0, LONGEST_TEXT / 2)
                + "…"
                + flat.substring(flat.length() - LONGEST_TEXT / 2)
            : flat);
  }

  private Column column(int index) {
    if (index == columns.size()) {
      Composite box = new Composite(sheet, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(box);
      Column column =
          new Column(
              box, new Label(box, SWT.NONE), new Label(box, SWT.NONE), new Label(box, SWT.NONE));
      Theme.heading(column.heading());
      GridDataFactory.fillDefaults().span(2, 1).applyTo(column.heading());
      Theme.mute(column.names());
      Theme.tint(column.values(), Theme::foreground);
      columns.add(column);
    }
    return columns.get(index);
  }
}
