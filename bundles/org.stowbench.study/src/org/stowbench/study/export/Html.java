package org.stowbench.study.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Numbers;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.charts.Svg;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Results;

/** One page that needs no network and no script: tables, and charts as embedded SVG. */
final class Html {
  private static final int MOST_ROWS = 2_000;
  private static final int MOST_OPEN_ROWS = 40;

  private final StringBuilder page = new StringBuilder();

  private Html() {}

  static String text(Results results, List<Comparison> comparisons) throws IOException {
    Html html = new Html();
    html.head(results, comparisons);
    html.page.append("<section id=\"overview\"><h2>Overview</h2>\n");
    html.table(Overview.outcomes(results));
    Table troubles = Overview.troubles(results);
    if (!troubles.rows().isEmpty()) {
      html.table(troubles);
    }
    html.page.append("</section>\n");
    for (int i = 0; i < comparisons.size(); i++) {
      html.comparison(i, comparisons.get(i));
    }
    html.page.append("<section id=\"settings\">\n");
    html.table(Overview.provenance(results));
    return html.page.append("</section>\n</main>\n</body>\n</html>\n").toString();
  }

  private void head(Results results, List<Comparison> comparisons) throws IOException {
    Design design = results.design();
    try (InputStream style = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
          .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
          .append(element("title", design.name()))
          .append("<style>\n")
          .append(new String(style.readAllBytes(), StandardCharsets.UTF_8))
          .append("</style>\n</head>\n<body>\n<main>\n");
    }
    page.append(element("h1", design.name()))
        .append(element("p", design.description()))
        .append(element("p", Overview.size(design) + "."));
    int pending = results.trials().size() - results.recorded();
    if (pending > 0) {
      page.append("<p class=\"warning\">The study is unfinished, with ")
          .append(Numbers.count(pending, "run"))
          .append(" still to do.</p>\n");
    }
    page.append("<nav><a href=\"#overview\">Overview</a>");
    for (int i = 0; i < comparisons.size(); i++) {
      page.append("<a href=\"#c")
          .append(i)
          .append("\">")
          .append(escaped(heading(comparisons.get(i))))
          .append("</a>");
    }
    page.append("<a href=\"#settings\">Settings and machines</a></nav>\n");
  }

  private static String heading(Comparison comparison) {
    return comparison.focus().label()
        + (comparison.measure() == Measure.OBJECTIVE ? "" : ": " + comparison.measure().label());
  }

  private void comparison(int number, Comparison comparison) {
    page.append("<section id=\"c")
        .append(number)
        .append("\">")
        .append(element("h2", heading(comparison)));
    List<Table> tables = Analysis.all(comparison);
    tables.subList(0, tables.size() - 1).forEach(this::table);
    page.append("<div class=\"charts\">\n");
    for (Diagram diagram : Diagram.all(comparison)) {
      diagram
          .chart()
          .ifPresent(
              chart ->
                  page.append("<figure>")
                      .append(element("h3", diagram.title()))
                      .append("<img alt=\"")
                      .append(escaped(diagram.title()))
                      .append("\" src=\"data:image/svg+xml;base64,")
                      .append(
                          Base64.getEncoder()
                              .encodeToString(Svg.text(chart).getBytes(StandardCharsets.UTF_8)))
                      .append("\">")
                      .append(element("figcaption", diagram.note()))
                      .append("</figure>\n"));
    }
    page.append("</div>\n");
    table(tables.get(tables.size() - 1));
    page.append("</section>\n");
  }

  private void table(Table table) {
    page.append(element("h3", table.title()))
        .append("<p class=\"note\">")
        .append(escaped(table.note()));
    if (table.rows().size() > MOST_ROWS) {
      page.append(" These are the first ")
          .append(MOST_ROWS)
          .append(" rows of ")
          .append(table.rows().size())
          .append("; the XLSX report has all.");
    }
    page.append("</p>\n");
    if (table.rows().isEmpty()) {
      return;
    }
    page.append(
            table.rows().size() > MOST_OPEN_ROWS
                ? "<div class=\"table long\">"
                : "<div class=\"table\">")
        .append("<table>\n<thead>");
    row(table, "th", table.headers().stream().map(Table.Entry::of).toList());
    page.append("</thead>\n<tbody>\n");
    table.rows().stream().limit(MOST_ROWS).forEach(entries -> row(table, "td", entries));
    page.append("</tbody></table></div>\n");
  }

  private void row(Table table, String tag, List<Table.Entry> entries) {
    page.append("<tr>");
    for (int column = 0; column < entries.size(); column++) {
      Table.Entry entry = entries.get(column);
      String classes =
          ((column < table.labels() ? "label " : "")
                  + (entry.mark() == Table.Mark.PLAIN
                      ? ""
                      : entry.mark().name().toLowerCase(Locale.ROOT)))
              .strip();
      page.append('<')
          .append(tag)
          .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
          .append('>')
          .append(escaped(entry.text()))
          .append("</")
          .append(tag)
          .append('>');
    }
    page.append("</tr>\n");
  }

  private static String element(String tag, String text) {
    return text.isEmpty() ? "" : "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
