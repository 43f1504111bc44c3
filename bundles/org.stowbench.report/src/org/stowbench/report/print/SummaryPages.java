package org.stowbench.report.print;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Summary;
import org.stowbench.report.content.Table;

/** The start of the PDF: the plan as a whole. */
final class SummaryPages {
  private static final int MOST_THUMBNAILS = 8;

  private final Flow flow;
  private final Styles styles;
  private final Illustrator illustrator;

  SummaryPages(Flow flow, Illustrator illustrator) {
    this.flow = flow;
    this.illustrator = illustrator;
    styles = flow.styles();
  }

  void set(Instructions instructions) throws IOException {
    Summary summary = instructions.summary();
    flow.paragraph("LOADING INSTRUCTIONS", styles.strong().coloured(Styles.MUTED), 1);
    flow.paragraph(summary.title(), styles.title(), 3);
    flow.skip(8);
    Area banner = flow.take(28);
    flow.page().banner(summary.standing(), banner);
    Optional<String> remainder = instructions.remainder();
    if (remainder.isPresent()) {
      flow.skip(6);
      flow.paragraph(remainder.get(), styles.strong(), 3);
    }
    flow.skip(10);
    totals(summary.totals());
    flow.skip(8);
    for (Fact fact : summary.facts()) {
      Area area = flow.take(Tables.height(List.of(fact), styles, flow.width()));
      Tables.facts(List.of(fact), styles, flow.page(), area);
    }
    flow.skip(12);
    thumbnails(instructions.guides().stream().limit(MOST_THUMBNAILS).toList());
    for (Table table : summary.tables(instructions.batches())) {
      Tables.set(table, flow);
    }
  }

  private void totals(List<Fact> totals) throws IOException {
    Area row = flow.take(46);
    float gap = 8;
    float width = (row.width() + gap) / totals.size() - gap;
    float x = row.x();
    for (Fact total : totals) {
      flow.page().fill(new Area(x, row.y(), width, row.height()), Styles.TINT);
      flow.page().text(total.label(), styles.muted(), x + 10, row.y() + 6);
      Style large =
          styles
              .strong()
              .sized(Math.min(16, (width - 20) / styles.strong().sized(1).width(total.value())));
      flow.page().text(total.value(), large, x + 10, row.y() + 35 - large.size());
      x += width + gap;
    }
  }

  private void thumbnails(List<Guide> guides) throws IOException {
    boolean wide = guides.stream().anyMatch(Guide::isWallByWall);
    int columns = Math.min(guides.size(), wide ? 2 : 4);
    int shown = Math.min(guides.size(), 2 * columns);
    float height = shown > columns ? 120 : 190;
    for (int first = 0; first < shown; first += columns) {
      Area row = flow.take(height + 16);
      float width = row.width() / columns;
      for (int i = first; i < Math.min(shown, first + columns); i++) {
        float x = row.x() + (i - first) * width;
        flow.page()
            .illustration(
                illustrator.thumbnail(guides.get(i), width, height),
                new Area(x, row.y(), width, height));
        flow.page()
            .centred(
                guides.get(i).batch().title(),
                styles.body(),
                new Area(x + 3, row.y() + height, width - 6, 0));
      }
    }
  }
}
