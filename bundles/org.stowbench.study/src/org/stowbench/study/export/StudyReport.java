package org.stowbench.study.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.study.analysis.Comparison;
import org.stowbench.study.analysis.Focus;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.charts.Svg;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Results;

/** The kinds of document that a study's results can be written as, by their files' endings. */
public enum StudyReport {
  HTML,
  CSV,
  XLSX,
  TEX;

  /**
   * The kind that the file's ending asks for.
   *
   * @throws InputException if there is none
   */
  public static StudyReport of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> name.endsWith("." + kind.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " is no kind of study report. End its name with .html, .csv, .xlsx or .tex."));
  }

  /** Writes every comparison in that measure, and in those that the study has references for. */
  public void write(Results results, Measure measure, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> new RunSheet(results).writeCsv(out);
      case XLSX -> Xlsx.write(results, comparisons(results, measure), out);
      case HTML ->
          out.write(
              Html.text(results, comparisons(results, measure)).getBytes(StandardCharsets.UTF_8));
      case TEX ->
          out.write(
              Latex.text(results, comparisons(results, measure)).getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Writes each chart as an SVG file into the folder, and returns how many there are. */
  public static int writeCharts(Results results, Measure measure, Path folder) throws IOException {
    Files.createDirectories(folder);
    Set<String> names = new HashSet<>();
    for (Comparison comparison : comparisons(results, measure)) {
      for (Diagram diagram : Diagram.all(comparison)) {
        if (diagram.chart().isPresent()) {
          String name =
              slug(
                  comparison.focus().label()
                      + " "
                      + comparison.measure().id()
                      + " "
                      + diagram.title());
          String free = names.contains(name) ? name + "-" + names.size() : name;
          names.add(free);
          AtomicFiles.write(folder.resolve(free + ".svg"), Svg.text(diagram.chart().get()));
        }
      }
    }
    return names.size();
  }

  private static List<Comparison> comparisons(Results results, Measure measure) {
    List<Comparison> comparisons = new ArrayList<>();
    for (Focus focus : Focus.all(results.design())) {
      Comparison main = Comparison.of(results, focus, measure);
      comparisons.add(main);
      results.design().references().stream()
          .map(Design.Reference::measure)
          .distinct()
          .filter(other -> other != measure && other != main.measure())
          .map(other -> Comparison.of(results, focus, other))
          .filter(comparison -> !comparison.references().isEmpty())
          .forEach(comparisons::add);
    }
    return comparisons;
  }

  /** A title in the characters that file names and LaTeX labels can have. */
  static String slug(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }
}
