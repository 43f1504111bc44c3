package org.stowbench.report.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Standing;
import org.stowbench.report.content.Summary;
import org.stowbench.report.content.Table;
import org.stowbench.report.content.Wording;

/**
 * Loading instructions for a browser. All but the 3D view works without scripts, and the page's
 * policy lets it run its own script only and fetch nothing.
 */
public final class HtmlReport implements Report {
  /** Steps and overviews that are pictured on the page. */
  private static final int PICTURED = 200;

  /** Steps and overviews in the 3D view, where they take little room. */
  private static final int VIEWABLE = 5_000;

  private static final int MOST_LINKS = 100;

  @Override
  public void write(Verdict verdict, Settings settings, OutputStream out) throws IOException {
    Instructions viewable = Instructions.of(verdict, settings, VIEWABLE);
    Instructions pictured = viewable.within(PICTURED);
    String script = "\n" + resource("raster.js") + resource("viewer.js");
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    Markup page = new Markup(writer);
    page.add("<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\">");
    page.add(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{}'\">",
        digest(script));
    page.add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    page.add("<title>{}</title>", pictured.summary().title());
    writer.write("<style>\n" + resource("report.css") + "</style></head><body><main>\n");
    head(page, pictured);
    if (!viewable.guides().isEmpty()) {
      writer.write(resource("viewer.html"));
      page.notice(
          viewable
              .remainder()
              .map(
                  advice ->
                      "The 3D view has the first "
                          + Wording.count(viewable.guides().size(), "load", "loads")
                          + " only."));
    }
    body(page, pictured);
    page.add("</main>");
    if (!viewable.guides().isEmpty()) {
      writer.write(
          "<script type=\"application/json\" id=\"loads\">"
              + ViewerData.of(viewable.guides())
              + "</script>\n");
      writer.write("<script>" + script + "</script>\n");
    }
    page.add("</body></html>");
    writer.flush();
  }

  private static void head(Markup page, Instructions instructions) throws IOException {
    Summary summary = instructions.summary();
    Standing standing = summary.standing();
    page.add("<p class=\"kicker\">Loading instructions</p><h1>{}</h1>", summary.title());
    page.add(
        "<p class=\"standing {}\"><b>{}</b> {}</p>",
        standing.kind().name().toLowerCase(Locale.ROOT),
        standing.headline(),
        standing.detail());
    page.facts("totals", summary.totals());
  }

  private static void body(Markup page, Instructions instructions) throws IOException {
    page.facts("facts", instructions.summary().facts());
    for (Table table : instructions.summary().tables(instructions.batches())) {
      page.table(table);
    }
    page.notice(instructions.remainder());
    List<Guide> guides = instructions.guides();
    if (guides.size() > 1) {
      page.add("<nav>Instructions for");
      for (Guide guide : guides.subList(0, Math.min(MOST_LINKS, guides.size()))) {
        page.add(
            "<a href=\"#bin-{}\">{}</a>", guide.batch().numbers().get(0), guide.batch().name());
      }
      page.add("</nav>");
    }
    GuideSection section = new GuideSection(page);
    for (int index = 0; index < guides.size(); index++) {
      section.write(guides.get(index), index);
    }
  }

  /** With line feeds only, as a browser sees a script when it checks the digest. */
  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String digest(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }
}
