package org.stowbench.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.stowbench.render.Picture;
import org.stowbench.render.Rgb;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Illustration;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Pngs;
import org.stowbench.report.content.Table;

/** Writes HTML. Tags come from templates in the code; every value is escaped. */
final class Markup {
  private final Writer out;

  Markup(Writer out) {
    this.out = out;
  }

  /** Writes the template with the next value, as text, in place of each {@code {}}. */
  void add(String template, Object... values) throws IOException {
    int from = 0;
    for (Object value : values) {
      int gap = template.indexOf("{}", from);
      out.write(template, from, gap - from);
      escape(value.toString());
      from = gap + 2;
    }
    out.write(template, from, template.length() - from);
    out.write('\n');
  }

  private void escape(String text) throws IOException {
    for (char character : text.toCharArray()) {
      switch (character) {
        case '&' -> out.write("&amp;");
        case '<' -> out.write("&lt;");
        case '>' -> out.write("&gt;");
        case '"' -> out.write("&quot;");
        default -> out.write(Character.isISOControl(character) ? ' ' : character);
      }
    }
  }

  void facts(String style, List<Fact> facts) throws IOException {
    add("<dl class=\"{}\">", style);
    for (Fact fact : facts) {
      add("<div><dt>{}</dt><dd>{}</dd></div>", fact.label(), fact.value());
    }
    add("</dl>");
  }

  void swatch(int colour) throws IOException {
    add("<i class=\"swatch\" style=\"background:{}\"></i>", Rgb.hex(colour));
  }

  void table(Table table) throws IOException {
    add("<h3>{}</h3><div class=\"table\"><table><thead><tr>", table.title());
    for (Table.Column column : table.columns()) {
      add(column.numeric() ? "<th class=\"number\">{}</th>" : "<th>{}</th>", column.heading());
    }
    add("</tr></thead><tbody>");
    for (Table.Row row : table.rows()) {
      add("<tr>");
      for (int column = 0; column < row.cells().size(); column++) {
        add(table.columns().get(column).numeric() ? "<td class=\"number\">" : "<td>");
        if (column == 0 && row.colour().isPresent()) {
          swatch(row.colour().getAsInt());
        }
        add("{}</td>", row.cells().get(column));
      }
      add("</tr>");
    }
    add("</tbody></table></div>");
    notice(table.remark());
  }

  void notice(Optional<String> text) throws IOException {
    if (text.isPresent()) {
      add("<p class=\"notice\">{}</p>", text.get());
    }
  }

  /** The picture inside a drawing, so that its labels scale with it and stay sharp. */
  void illustration(Illustration illustration, String description, double resolution)
      throws IOException {
    Picture picture = illustration.picture();
    int width = picture.width();
    int height = picture.height();
    double size = Illustrator.LABEL_SIZE * resolution;
    add(
        "<svg viewBox=\"0 0 {} {}\" role=\"img\" aria-label=\"{}\" font-size=\"{}\">",
        width,
        height,
        description,
        Math.round(size));
    add(
        "<image width=\"{}\" height=\"{}\" href=\"data:image/png;base64,{}\"/>",
        width,
        height,
        Base64.getEncoder().encodeToString(Pngs.of(picture)));
    for (Illustration.Label label : illustration.labels()) {
      long wide = Math.round(size * (0.66 * label.text().length() + 0.3));
      add(
          "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"2\"/><text x=\"{}\" y=\"{}\">{}</text>",
          label.x() - wide / 2,
          Math.round(label.y() - size * 0.55),
          wide,
          Math.round(size * 1.1),
          label.x(),
          Math.round(label.y() + size * 0.36),
          label.text());
    }
    add("</svg>");
  }
}
