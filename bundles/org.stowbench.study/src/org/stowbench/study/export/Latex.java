package org.stowbench.study.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.study.analysis.Analysis;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Overview;
import org.stowbench.study.analysis.Table;
import org.stowbench.study.results.Results;

/** Tables to {@code \input} into a paper. */
final class Latex {
  /** Symbols that names of parameters are likely to have, and that pdfLaTeX does not read. */
  private static final String SYMBOLS = "αβγδεηθκλμπρστφχωΔΣΩ≤≥≠≈∞";

  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon eta theta kappa lambda mu pi rho sigma tau varphi chi"
                  + " omega Delta Sigma Omega leq geq neq approx infty")
              .split(" "));

  private Latex() {}

  static String text(Results results, List<Comparison> comparisons) {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{array,booktabs,longtable}\n");
    table(Overview.outcomes(results), results.design().name(), text);
    boolean hasVariants = results.design().variants().size() > 1;
    for (Comparison comparison : comparisons) {
      String subject =
          comparison.measure().label() + (hasVariants ? "; " + comparison.focus().label() : "");
      Analysis.all(comparison).forEach(table -> table(table, subject, text));
    }
    return text.toString();
  }

  private static void table(Table table, String subject, StringBuilder text) {
    String title = table.title() + " (" + subject + ")";
    String caption = escaped(title + ". " + table.note());
    if (table.rows().isEmpty()) {
      text.append("\n\\noindent ").append(caption).append('\n');
      return;
    }
    String head =
        "\\toprule\n" + line(table.headers().stream().map(Latex::escaped)) + "\\midrule\n";
    LatexLayout layout = LatexLayout.of(table);
    text.append("\n\\begingroup")
        .append(layout.setup())
        .append("\n\\begin{longtable}{")
        .append(layout.columns())
        .append("}\n\\caption{")
        .append(caption)
        .append("}")
        .append(label(title, text))
        .append(" \\\\\n")
        .append(head)
        .append("\\endfirsthead\n")
        .append(head)
        .append("\\endhead\n");
    table.rows().forEach(row -> text.append(line(row.stream().map(Latex::entry))));
    text.append("\\bottomrule\n\\end{longtable}\n\\endgroup\n");
  }

  /** A label made of the title, which the text so far does not have. */
  private static String label(String title, StringBuilder text) {
    String name = StudyReport.slug(title).replaceAll("-$", "");
    String label = "\\label{tab:" + name + "}";
    for (int copy = 2; text.indexOf(label) >= 0; copy++) {
      label = "\\label{tab:" + name + "-" + copy + "}";
    }
    return label;
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String entry(Table.Entry entry) {
    String text = escaped(entry.text());
    if (entry.number().isPresent()) {
      text = text.replace("-", "$-$");
    }
    return switch (entry.mark()) {
      case BEST -> "\\textbf{" + text + "}";
      case FLAWED -> "\\textit{" + text + "}";
      case PLAIN, ASIDE -> text;
    };
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char character : text.toCharArray()) {
      escaped.append(
          switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + character;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the line break before it.
            case '[', ']', '*' -> "{" + character + "}";
            case '"' -> "{''}";
            default -> plain(character);
          });
    }
    // Two hyphens would become a dash.
    return escaped.toString().replaceAll("-(?=-)", "-{}");
  }

  private static String plain(char character) {
    int symbol = SYMBOLS.indexOf(character);
    if (symbol >= 0) {
      return "\\ensuremath{\\" + COMMANDS.get(symbol) + "}";
    }
    return Character.isISOControl(character) ? " " : String.valueOf(character);
  }
}
