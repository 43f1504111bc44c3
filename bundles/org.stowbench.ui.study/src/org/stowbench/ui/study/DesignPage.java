package org.stowbench.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stowbench.study.Budget;
import org.stowbench.study.Contender;
import org.stowbench.study.ReferenceSource;
import org.stowbench.study.Shape;
import org.stowbench.study.Source;
import org.stowbench.study.Study;
import org.stowbench.study.Variant;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.widgets.Widgets;

/** What is compared, on what, and for how long. */
final class DesignPage extends Composite {
  private final Label description;
  private final EntryList<Source> instances;
  private final EntryList<Contender> solvers;
  private final EntryList<Variant> variants;
  private final EntryList<ReferenceSource> references;
  private final LimitFields limits;

  DesignPage(Composite parent, StudyEditor editor, Session session) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(10, 8)
        .spacing(16, 8)
        .applyTo(this);
    description = Theme.mute(Widgets.span(Widgets.paragraph(this, ""), 2));
    Entries ask = new Entries(editor);
    instances =
        new EntryList<Source>(
                this,
                "Instances",
                "Instances",
                DesignPage::describe,
                source ->
                    source.kind() == Source.Kind.FILES
                        ? ask.files(Optional.of(source))
                        : ask.generated(Optional.of(source)),
                (label, list) -> editor.change(label, editor.value().withInstances(list)))
            .adding("Files…", () -> ask.files(Optional.empty()).stream().toList())
            .adding("Generated…", () -> ask.generated(Optional.empty()).stream().toList())
            .ifEmpty("Add your own files, or a published family.");
    solvers =
        new EntryList<Contender>(
                this,
                "Solvers",
                "Solver",
                DesignPage::describe,
                solver -> ask.solver(Optional.of(solver)),
                (label, list) -> editor.change(label, editor.value().withSolvers(list)))
            .adding("Solver…", () -> ask.solver(Optional.empty()).stream().toList())
            .ifEmpty("Add the solvers to compare.");
    variants =
        new EntryList<Variant>(
                this,
                "Variants",
                "Variant",
                DesignPage::describe,
                variant -> ask.variant(Optional.of(variant)),
                (label, list) -> editor.change(label, editor.value().withVariants(list)))
            .adding(
                "Variant…",
                () ->
                    ask.variant(Optional.empty())
                        .map(variant -> withBaseline(editor.value(), variant))
                        .orElse(List.of()))
            .ifEmpty("Optional: what do shelves, or a taller pallet, change?");
    references =
        new EntryList<ReferenceSource>(
                this,
                "Reference values",
                "Reference",
                DesignPage::describe,
                reference -> ask.reference(Optional.of(reference)),
                (label, list) -> editor.change(label, editor.value().withReferences(list)))
            .adding("Values…", () -> ask.reference(Optional.empty()).stream().toList())
            .ifEmpty("Optional: the best known values, or today's practice.");
    limits = Widgets.span(Widgets.stretch(new LimitFields(this, editor)), 2);
    session.onChange(
        () -> {
          lists().forEach(list -> list.allowChanges(!session.isRunning()));
          limits.allowChanges(!session.isRunning());
        });
  }

  /** A first variant is there to be compared with the instances as they are. */
  private static List<Variant> withBaseline(Study study, Variant variant) {
    return study.variants().isEmpty() && !variant.shape().equals(Shape.AS_GIVEN)
        ? List.of(new Variant("", Shape.AS_GIVEN), variant)
        : List.of(variant);
  }

  private Stream<EntryList<?>> lists() {
    return Stream.of(instances, solvers, variants, references);
  }

  void show(Study study) {
    Widgets.say(description, study.description());
    instances.show(study.instances());
    solvers.show(study.solvers());
    variants.show(study.variants());
    references.show(study.references());
    limits.show(study);
  }

  /** Takes in what is typed, and tells whether it was sound. */
  boolean finishEditing() {
    limits.commit();
    return !limits.isFaulty();
  }

  void delete() {
    lists().forEach(EntryList::delete);
  }

  private static String describe(Source source) {
    return line(
        source.target(),
        source.settings().text(),
        source.index().isEmpty() ? "" : "numbers " + source.index(),
        source.shape().text());
  }

  private static String describe(Contender solver) {
    Budget budget = solver.budget();
    return line(
        solver.name().isEmpty() ? solver.solver() : solver.name(),
        solver.name().isEmpty() ? "" : solver.solver(),
        solver.settings().text(),
        budget.time().map(time -> Budget.seconds(time).toPlainString() + " s").orElse(""),
        budget.work().map(work -> "work " + work).orElse(""),
        budget.threads().map(threads -> Words.count(threads, "thread")).orElse(""));
  }

  private static String describe(Variant variant) {
    return line(variant.label(), variant.name().isEmpty() ? "" : variant.shape().text());
  }

  private static String describe(ReferenceSource reference) {
    return line(
        reference.label(),
        reference.variant().isEmpty() ? "" : "for " + reference.variant(),
        reference.column() + " in " + reference.file());
  }

  private static String line(String name, String... details) {
    String rest =
        Stream.of(details).filter(detail -> !detail.isEmpty()).collect(Collectors.joining(", "));
    return rest.isEmpty() ? name : name + "  —  " + rest;
  }
}
