package org.stowbench.report.html;

import java.io.IOException;
import org.stowbench.render.Colours;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Step;
import org.stowbench.report.content.Table;
import org.stowbench.report.content.Wording;

/** The part of the page for one load: its picture, figures and contents, and then its steps. */
final class GuideSection {
  /** Pixels to a point. */
  private static final double RESOLUTION = 2.4;

  private final Markup page;
  private final Illustrator illustrator = new Illustrator(RESOLUTION);

  GuideSection(Markup page) {
    this.page = page;
  }

  /** {@code index} is the load's place in the 3D view's list. */
  void write(Guide guide, int index) throws IOException {
    page.add("<section class=\"load\" id=\"bin-{}\">", guide.batch().numbers().get(0));
    page.add(
        "<header><h2>{}</h2><button class=\"show\" data-load=\"{}\" data-step=\"0\" hidden>Show in 3D</button></header>",
        guide.batch().title(),
        index);
    page.add("<p class=\"muted\">{}</p><div class=\"overview\"><figure>", guide.description());
    page.illustration(
        illustrator.whole(guide, 360, guide.isWallByWall() ? 200 : 260),
        "The finished load",
        RESOLUTION);
    page.add("<figcaption>{}</figcaption></figure>", guide.caption());
    page.facts("facts", guide.figures());
    page.add("</div><p class=\"legend\">");
    for (Colours.Entry entry : guide.legend()) {
      page.add("<span>");
      page.swatch(entry.colour());
      page.add("{}</span>", entry.label());
    }
    page.add("</p>");
    for (Table table : guide.tables()) {
      page.table(table);
    }
    if (!guide.steps().isEmpty()) {
      page.add("<h3>How to read the steps</h3><p class=\"muted\">{}</p>", Wording.HOW_TO_READ);
    }
    for (Step step : guide.steps()) {
      step(guide, index, step);
    }
    page.add("</section>");
  }

  private void step(Guide guide, int index, Step step) throws IOException {
    page.add(
        "<article class=\"step\"><header><h4>Step {} of {}</h4><span>{} · {}</span>",
        step.number(),
        guide.steps().size(),
        step.scope(),
        Illustrator.place(guide, step));
    page.add(
        "<button class=\"show\" data-load=\"{}\" data-step=\"{}\" hidden>Show in 3D</button>",
        index,
        step.number());
    page.add("<label>done <input type=\"checkbox\"></label></header><figure>");
    page.illustration(
        illustrator.corner(guide, step, 150, 142),
        "The load after step " + step.number(),
        RESOLUTION);
    page.add("</figure><figure>");
    page.illustration(
        illustrator.face(guide, step, 135, 142), Illustrator.faceCaption(guide), RESOLUTION);
    page.add(
        "<figcaption>{}</figcaption></figure><ul class=\"lines\">", Illustrator.faceCaption(guide));
    for (String note : step.notes()) {
      page.add("<li><b>{}</b></li>", note);
    }
    for (Step.Line line : step.lines()) {
      page.add("<li>");
      page.swatch(guide.colours().of(line.box()));
      page.add(
          "<b>{}</b><small>{}</small><small>{}</small></li>",
          line.what(),
          line.how(),
          line.where());
    }
    page.add("</ul></article>");
  }
}
