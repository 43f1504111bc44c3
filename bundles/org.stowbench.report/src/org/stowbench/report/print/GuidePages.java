package org.stowbench.report.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stowbench.render.Rgb;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Step;
import org.stowbench.report.content.Table;
import org.stowbench.report.content.Wording;

/** The pages for one load: its picture, figures and contents, and then its steps. */
final class GuidePages {
  private static final float FIGURES_WIDTH = 205;
  private static final float CORNER_WIDTH = 150;
  private static final float FACE_WIDTH = 135;
  private static final float PICTURE_HEIGHT = 142;
  private static final float STEP_HEADING = 19;
  private static final float LINE_GAP = 3.5f;
  private static final float INDENT = 12;

  /** The room that keeps the explanation of the steps on one page with the first. */
  private static final float EXPLANATION_AND_STEP = 236;

  private final Flow flow;
  private final Styles styles;
  private final Illustrator illustrator;
  private final Guide guide;

  /** A step's line, or one of its notes, broken to the width beside the pictures. */
  private record Entry(OptionalInt colour, List<String> strong, List<String> plain) {}

  GuidePages(Flow flow, Illustrator illustrator, Guide guide) {
    this.flow = flow;
    this.illustrator = illustrator;
    this.guide = guide;
    styles = flow.styles();
  }

  void set() throws IOException {
    flow.section(guide.batch().name());
    flow.paragraph(guide.batch().title(), styles.title(), 2);
    flow.paragraph(guide.description(), styles.muted().sized(10.5f), 3);
    flow.skip(8);
    overview();
    Tables.legend(guide.legend(), flow);
    for (Table table : guide.tables()) {
      Tables.set(table, flow);
    }
    if (!guide.steps().isEmpty()) {
      flow.skip(14);
      flow.need(EXPLANATION_AND_STEP);
      flow.paragraph("How to read the steps", styles.heading(), 1);
      flow.paragraph(Wording.HOW_TO_READ, styles.muted().sized(8.4f), 6);
      flow.skip(10);
    }
    for (Step step : guide.steps()) {
      step(step);
    }
  }

  /** A long bin gets the page's width, with its figures below; any other has them at its side. */
  private void overview() throws IOException {
    List<Fact> figures = guide.figures();
    if (guide.isWallByWall()) {
      picture(flow.take(240));
      flow.paragraph(guide.caption(), styles.small(), 2);
      flow.skip(6);
      float width = flow.width() / 2 - 10;
      List<Fact> left = figures.subList(0, (figures.size() + 1) / 2);
      List<Fact> right = figures.subList(left.size(), figures.size());
      Area area =
          flow.take(
              Math.max(Tables.height(left, styles, width), Tables.height(right, styles, width)));
      Tables.facts(left, styles, flow.page(), new Area(area.x(), area.y(), width, area.height()));
      Tables.facts(
          right,
          styles,
          flow.page(),
          new Area(area.right() - width, area.y(), width, area.height()));
    } else {
      Area area = flow.take(Math.max(270, Tables.height(figures, styles, FIGURES_WIDTH)));
      picture(new Area(area.x(), area.y(), area.width() - FIGURES_WIDTH - 10, area.height()));
      Tables.facts(
          figures,
          styles,
          flow.page(),
          new Area(area.right() - FIGURES_WIDTH, area.y(), FIGURES_WIDTH, area.height()));
      flow.paragraph(guide.caption(), styles.small(), 2);
    }
  }

  private void picture(Area area) throws IOException {
    flow.page().illustration(illustrator.whole(guide, area.width(), area.height()), area);
  }

  private void step(Step step) throws IOException {
    float textLeft = CORNER_WIDTH + FACE_WIDTH + 10;
    List<Entry> entries = entries(step, flow.width() - textLeft - INDENT);
    float pictures = PICTURE_HEIGHT + styles.small().leading();
    flow.need(
        STEP_HEADING
            + 6
            + Math.max(pictures, (float) entries.stream().mapToDouble(this::height).sum()));
    stepHeading(step, "");
    Area start = flow.take(0);
    float faceLeft = start.x() + CORNER_WIDTH + 3;
    flow.page()
        .illustration(
            illustrator.corner(guide, step, CORNER_WIDTH, PICTURE_HEIGHT),
            new Area(start.x(), start.y(), CORNER_WIDTH, PICTURE_HEIGHT));
    flow.page()
        .illustration(
            illustrator.face(guide, step, FACE_WIDTH, PICTURE_HEIGHT),
            new Area(faceLeft, start.y(), FACE_WIDTH, PICTURE_HEIGHT));
    flow.page()
        .centred(
            Illustrator.faceCaption(guide),
            styles.small(),
            new Area(faceLeft, start.y() + PICTURE_HEIGHT - 2, FACE_WIDTH, 0));
    float unused = pictures;
    for (Entry entry : entries) {
      if (flow.need(height(entry))) {
        stepHeading(step, ", continued");
        unused = 0;
      }
      Area area = flow.take(height(entry));
      float x = area.x() + textLeft;
      if (entry.colour().isPresent()) {
        flow.page().swatch(entry.colour().getAsInt(), x, area.y());
      }
      float below =
          area.y() + flow.page().lines(entry.strong(), styles.strong(), x + INDENT, area.y());
      flow.page().lines(entry.plain(), detail(), x + INDENT, below);
      unused -= area.height();
    }
    flow.skip(Math.max(0, unused) + 5);
  }

  private void stepHeading(Step step, String more) throws IOException {
    Area bar = flow.take(STEP_HEADING);
    Page page = flow.page();
    page.fill(bar, Styles.TINT);
    String name = "Step " + step.number() + " of " + guide.steps().size() + more;
    page.text(name, styles.heading(), bar.x() + 6, bar.y() + 2.2f);
    page.text(
        step.scope() + "  ·  " + Illustrator.place(guide, step),
        styles.body(),
        bar.x() + 18 + styles.heading().width(name),
        bar.y() + 4.6f);
    page.textEndingAt("done", styles.small(), bar.right() - 20, bar.y() + 5);
    page.box(new Area(bar.right() - 16, bar.y() + 4, 11, 11), Rgb.WHITE, Styles.INK, 0.7f);
    flow.skip(5);
  }

  private List<Entry> entries(Step step, float width) {
    List<Entry> entries = new ArrayList<>();
    step.notes()
        .forEach(
            note ->
                entries.add(
                    new Entry(
                        OptionalInt.empty(), styles.strong().wrap(note, width, 4), List.of())));
    for (Step.Line line : step.lines()) {
      entries.add(
          new Entry(
              OptionalInt.of(guide.colours().of(line.box())),
              styles.strong().wrap(line.what(), width, 4),
              Stream.of(line.how(), line.where())
                  .flatMap(text -> detail().wrap(text, width, 4).stream())
                  .toList()));
    }
    return entries;
  }

  private Style detail() {
    return styles.body().sized(8.4f);
  }

  private float height(Entry entry) {
    return entry.strong().size() * styles.strong().leading()
        + entry.plain().size() * detail().leading()
        + LINE_GAP;
  }
}
