package org.stowbench.report.print;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.rule.Load;
import org.stowbench.render.Colours;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Summary;
import org.stowbench.report.content.Wording;

/** A plan on one page: a single load with its figures and its key, or several side by side. */
final class Poster {
  private static final float MARGIN = 18;
  private static final float SIDEBAR = 210;
  private static final float LEGEND = 135;
  private static final float LINE = 13;

  private final Page page;
  private final Styles styles;
  private final Illustrator illustrator;

  Poster(Page page, Styles styles, Illustrator illustrator) {
    this.page = page;
    this.styles = styles;
    this.illustrator = illustrator;
  }

  void set(Instructions instructions, Area whole) throws IOException {
    Summary summary = instructions.summary();
    float width = whole.width() - 2 * MARGIN;
    Style title = styles.title().sized(15);
    page.lines(title.wrap(summary.title(), width / 2, 1), title, MARGIN, MARGIN - 4);
    String totals =
        summary.totals().stream()
            .map(total -> total.label() + " " + total.value())
            .collect(Collectors.joining("  ·  "));
    page.textEndingAt(
        styles.body().wrap(totals, width / 2 - 10, 1).get(0),
        styles.body(),
        MARGIN + width,
        MARGIN + 2);
    page.banner(summary.standing(), new Area(MARGIN, MARGIN + 20, width, 21));
    Area body = new Area(MARGIN, MARGIN + 50, width, whole.height() - 2 * MARGIN - 56);
    List<Guide> guides = instructions.guides();
    String foot = instructions.remainder().orElse("");
    if (guides.size() == 1) {
      single(guides.get(0), body);
      foot = guides.get(0).caption();
    } else if (!guides.isEmpty()) {
      // Each load has a scale of its own, so there can be no common legend for one.
      List<Colours.Entry> legend =
          guides.stream()
              .map(Guide::colours)
              .filter(colours -> !colours.isScale())
              .flatMap(colours -> colours.legend().stream())
              .distinct()
              .toList();
      float side = legend.isEmpty() ? 0 : LEGEND;
      several(guides, new Area(body.x(), body.y(), body.width() - side, body.height()));
      legend(legend, new Area(body.right() - side, body.y(), side, body.height()));
    }
    page.lines(styles.small().wrap(foot, width, 1), styles.small(), MARGIN, body.bottom() + 3);
  }

  private void single(Guide guide, Area body) throws IOException {
    Area picture = new Area(body.x(), body.y(), body.width() - SIDEBAR - 10, body.height());
    // A legend of colours takes the place of the letters' key.
    IntFunction<String> labels = guide.legend().isEmpty() ? guide::letter : box -> "";
    page.illustration(illustrator.whole(guide, picture.width(), picture.height(), labels), picture);
    float x = body.right() - SIDEBAR;
    float y = body.y();
    y +=
        page.lines(
            styles.heading().wrap(guide.batch().title(), SIDEBAR, 1), styles.heading(), x, y);
    y += page.lines(styles.small().wrap(guide.description(), SIDEBAR, 2), styles.small(), x, y) + 3;
    List<Fact> figures = guide.figures();
    float height = Tables.height(figures, styles, SIDEBAR);
    Tables.facts(figures, styles, page, new Area(x, y, SIDEBAR, height));
    y += height + 8;
    key(guide, new Area(x, y, SIDEBAR, body.bottom() - y));
  }

  private void key(Guide guide, Area area) throws IOException {
    List<Colours.Entry> entries = guide.legend();
    if (entries.isEmpty()) {
      entries =
          guide.key().entrySet().stream()
              .map(line -> new Colours.Entry(line.getValue(), guide.colours().of(line.getKey())))
              .toList();
    }
    legend(entries, area);
  }

  private void legend(List<Colours.Entry> entries, Area area) throws IOException {
    int count = entries.size();
    int room = (int) (area.height() / LINE);
    int shown = count <= room ? count : Math.max(0, room - 1);
    float y = area.y();
    for (Colours.Entry entry : entries.subList(0, shown)) {
      page.swatch(entry.colour(), area.x(), y);
      page.lines(
          styles.body().wrap(entry.label(), area.width() - LINE, 1),
          styles.body(),
          area.x() + LINE,
          y);
      y += LINE;
    }
    if (shown < count && room > 0) {
      page.text(
          "and " + Wording.number(count - shown) + " more", styles.muted(), area.x() + LINE, y);
    }
  }

  private void several(List<Guide> guides, Area body) throws IOException {
    double shape = guides.stream().anyMatch(Guide::isWallByWall) ? 2 : 0.9;
    int columns =
        IntStream.rangeClosed(1, guides.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    tried ->
                        Math.min(
                            body.width() / tried / shape,
                            body.height() / rows(guides.size(), tried))))
            .orElse(1);
    float width = body.width() / columns;
    float height = body.height() / rows(guides.size(), columns);
    for (int i = 0; i < guides.size(); i++) {
      Guide guide = guides.get(i);
      Area picture =
          new Area(
              body.x() + i % columns * width,
              body.y() + i / columns * height,
              width,
              Math.max(1, height - 2 * LINE));
      page.illustration(illustrator.thumbnail(guide, picture.width(), picture.height()), picture);
      Load load = guide.load();
      page.centred(
          guide.batch().title(),
          styles.strong(),
          new Area(picture.x() + 3, picture.bottom(), width - 6, 0));
      page.centred(
          Wording.boxes(load.boxes().size())
              + ", "
              + Wording.percent(load.volume(), load.bin().volume())
              + " of "
              + load.bin().id(),
          styles.small(),
          new Area(picture.x() + 3, picture.bottom() + LINE - 1, width - 6, 0));
    }
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }
}
