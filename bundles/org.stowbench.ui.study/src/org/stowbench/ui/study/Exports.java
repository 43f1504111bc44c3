package org.stowbench.ui.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.stowbench.core.AtomicFiles;
import org.stowbench.study.charts.Diagram;
import org.stowbench.study.charts.Svg;
import org.stowbench.study.export.StudyReport;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Results;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;

/** Asks where a document of the results is to go, and writes it. */
record Exports(Results results, Measure measure) {
  /** Something that writes to a place. */
  @FunctionalInterface
  private interface Writing {
    void writeTo(Path place) throws IOException;
  }

  void report(StudyReport kind) {
    write(
        askForFile(kind.name().toLowerCase(Locale.ROOT)),
        file -> AtomicFiles.write(file, out -> kind.write(results, measure, out)));
  }

  void chart(Supplier<Diagram> diagram) {
    write(
        askForFile("svg"),
        file -> AtomicFiles.write(file, Svg.text(diagram.get().chart().orElseThrow())));
  }

  void charts() {
    write(
        Dialogs.folder("Export Charts"),
        folder -> StudyReport.writeCharts(results, measure, folder));
  }

  private Optional<Path> askForFile(String ending) {
    Path folder = results.folder().path();
    return Dialogs.saveFile(
        "Export",
        Optional.of(folder.getParent()),
        String.valueOf(folder.getFileName()).replaceFirst("results$", ending));
  }

  private static void write(Optional<Path> chosen, Writing writing) {
    chosen
        .flatMap(
            place ->
                Background.await(
                    "Writing " + place,
                    "Cannot Export",
                    () -> {
                      writing.writeTo(place);
                      return place;
                    }))
        .ifPresent(place -> Editors.say("Exported " + place));
  }
}
