package org.stowbench.ui.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.solve.Solver;
import org.stowbench.study.Contender;
import org.stowbench.study.ReferenceSource;
import org.stowbench.study.Shape;
import org.stowbench.study.Source;
import org.stowbench.study.Sweep;
import org.stowbench.study.Variant;
import org.stowbench.study.results.Measure;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.widgets.Widgets;

/** The dialogs for a study's instances, variants, solvers and reference values. */
record Entries(StudyEditor editor) {
  Optional<Source> files(Optional<Source> old) {
    Source given = old.orElse(Source.files("*"));
    return EntryDialog.ask(
        "Instances from Files",
        "Instance files, item lists or benchmark files. A * stands for any part of a name.",
        form -> {
          Composite row = form.row("Files", 3);
          Text target =
              form.text(row, "files", old.map(Source::target).orElse(""), "orders/*.instance.json");
          Widgets.button(
              row,
              "File…",
              () ->
                  Dialogs.openFile("Instances", "*")
                      .ifPresent(file -> target.setText(editor.pathTo(file))));
          Widgets.button(
              row,
              "Folder…",
              () ->
                  Dialogs.folder("Instances")
                      .ifPresent(
                          folder ->
                              target.setText(editor.pathTo(folder) + "/*" + usualEnding(folder))));
          Text index =
              form.text("Which of each file", "index", given.index(), "all, or such as 1-10");
          Text group =
              form.text(
                  "Class name",
                  "class",
                  given.group(),
                  "the file's name if it holds several, else its folder's");
          Text pattern =
              form.text(
                  "Class from names",
                  "classPattern",
                  given.groupPattern(),
                  "a regular expression, such as class\\d+");
          form.heading("Changes to the problem (an item list needs a bin)");
          Supplier<Shape> shape = ShapeFields.add(form, given.shape());
          return () ->
              new Source(
                  Source.Kind.FILES,
                  target.getText().strip(),
                  given.settings(),
                  index.getText().strip(),
                  group.getText().strip(),
                  pattern.getText(),
                  shape.get());
        });
  }

  /** The ending that most of the folder's files have, plans and studies aside. */
  private static String usualEnding(Path folder) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(
            name ->
                name.matches(".+\\.\\w+")
                    && !name.matches(".*\\.(plan\\.json|study\\.json|results)"))
        .map(name -> name.replaceFirst(".*?((\\.instance)?\\.\\w+)$", "$1"))
        .collect(Collectors.groupingBy(ending -> ending, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  Optional<Source> generated(Optional<Source> old) {
    Source given = old.orElse(Source.generator("mpv", Sweep.NONE));
    return EntryDialog.ask(
        "Generated Instances",
        "A published family. Each value of a sweep makes a class of its own.",
        form -> {
          ExtensionFields<Generator> generator =
              new ExtensionFields<>(form, "Family", Generator.POINT, given.target());
          Text group =
              form.text("Class name", "class", given.group(), "the family and its settings");
          generator.addParameters(form, given.settings());
          return () ->
              new Source(
                  Source.Kind.GENERATOR,
                  generator.chosen().id(),
                  generator.settings(),
                  given.index(),
                  group.getText().strip(),
                  given.groupPattern(),
                  given.shape());
        });
  }

  Optional<Variant> variant(Optional<Variant> old) {
    Variant given = old.orElse(new Variant("", Shape.AS_GIVEN));
    return EntryDialog.ask(
        "Variant",
        "A change to every instance, such as shelves or a taller pallet.",
        form -> {
          Text name = form.text("Name", "name", given.name(), "its changes");
          Supplier<Shape> shape = ShapeFields.add(form, given.shape());
          return () -> new Variant(name.getText().strip(), shape.get());
        });
  }

  Optional<Contender> solver(Optional<Contender> old) {
    Contender given = old.orElse(Contender.of("auto"));
    return EntryDialog.ask(
        "Solver",
        "A solver with its parameters. Each value of a sweep is compared as a solver of its own.",
        form -> {
          ExtensionFields<Solver> solver =
              new ExtensionFields<>(form, "Solver", Solver.POINT, given.solver());
          Text name = form.text("Name", "name", given.name(), "the solver and its settings");
          Composite row = form.row("Own limits", 3);
          Text seconds = form.text(row, "seconds", Typed.seconds(given.budget().time()), "seconds");
          Text work = form.text(row, "work", Typed.text(given.budget().work()), "work");
          Text threads = form.text(row, "threads", Typed.text(given.budget().threads()), "threads");
          solver.addParameters(form, given.settings());
          return () ->
              new Contender(
                  name.getText().strip(),
                  solver.chosen().id(),
                  solver.settings(),
                  Typed.budget(seconds, work, threads));
        });
  }

  Optional<ReferenceSource> reference(Optional<ReferenceSource> old) {
    ReferenceSource given =
        old.orElse(
            new ReferenceSource(
                "",
                "",
                "",
                ReferenceSource.USUAL_KEY,
                false,
                Measure.OBJECTIVE,
                "",
                BigDecimal.ONE));
    List<String> variants =
        Stream.concat(Stream.of(""), editor.value().variants().stream().map(Variant::label))
            .toList();
    return EntryDialog.ask(
        "Reference Values",
        "Values to compare with, such as the best known or today's practice, from a CSV file with a header.",
        form -> {
          Composite row = form.row("File", 2);
          Text file = form.text(row, "file", given.file(), "best.csv");
          Widgets.button(
              row,
              "File…",
              () ->
                  Dialogs.openFile("Reference Values", "*.csv;*.tsv")
                      .ifPresent(picked -> file.setText(editor.pathTo(picked))));
          Text column = form.text("Column of values", "column", given.column(), "its header");
          Text key =
              form.text(
                  "Column of names",
                  "key",
                  given.key(),
                  "its header, or several as in {set}-{number}");
          Supplier<String> level =
              form.choice(
                  "A row is",
                  "level",
                  List.of("", "a class's mean"),
                  given.isByClass() ? "a class's mean" : "",
                  "an instance");
          Supplier<String> measure =
              form.choice(
                  "Measure",
                  "measure",
                  Stream.of(Measure.values()).map(Measure::id).toList(),
                  given.measure().id(),
                  "");
          Supplier<String> variant =
              form.choice("Variant", "variant", variants, given.variant(), "all");
          Text scale = form.text("Multiply by", "scale", given.scale().toPlainString(), "1");
          Text name = form.text("Name", "name", given.name(), "the column's header");
          return () -> {
            if (Stream.of(file, column, key).anyMatch(field -> field.getText().isBlank())) {
              throw new InputException(
                  "name the file, its column of values and its column of names.");
            }
            return new ReferenceSource(
                name.getText().strip(),
                file.getText().strip(),
                column.getText().strip(),
                key.getText().strip(),
                !level.get().isEmpty(),
                Measure.parse(measure.get()),
                variant.get(),
                Typed.decimal("the factor", scale).orElse(BigDecimal.ONE));
          };
        });
  }
}
