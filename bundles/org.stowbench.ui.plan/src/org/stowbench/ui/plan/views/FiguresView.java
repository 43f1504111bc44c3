package org.stowbench.ui.plan.views;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Units;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Load;
import org.stowbench.render.ItemNames;
import org.stowbench.ui.ActiveEditor;
import org.stowbench.ui.Ids;
import org.stowbench.ui.plan.editor.PlanEditor;
import org.stowbench.ui.plan.editor.Session;
import org.stowbench.ui.plan.model.Phrases;
import org.stowbench.ui.plan.model.PlanFigures;
import org.stowbench.ui.plan.picture.Exhibit;

/** The figures of the plan, or else of the selected boxes, and those of the bin on show. */
public final class FiguresView extends ViewPart {
  private @Nullable FigureSheet sheet;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    FigureSheet made = new FigureSheet(parent);
    sheet = made;
    Ids.set(made.control(), "plan.figures");
    ActiveEditor.follow(
        getViewSite(), parent, editor -> made.show(sections(ActivePlan.of(editor))));
    ActivePlan.offerCopy(getViewSite(), made::rows);
  }

  private static List<FigureSheet.Section> sections(Optional<PlanEditor> editor) {
    List<FigureSheet.Section> sections = new ArrayList<>();
    if (editor.flatMap(PlanEditor::session).isEmpty()) {
      return sections;
    }
    Session session = editor.flatMap(PlanEditor::session).orElseThrow();
    boolean outdated = editor.orElseThrow().isOutdated();
    session
        .overview()
        .ifPresent(
            overview ->
                sections.add(
                    new FigureSheet.Section(
                        "Plan: "
                            + (outdated
                                ? "out of date"
                                : PlanFigures.status(overview.verdict()).toLowerCase(Locale.ROOT)),
                        overview.figures())));
    session
        .exhibit()
        .ifPresent(
            shown -> {
              sections.add(
                  new FigureSheet.Section(
                      "Bin " + (shown.bin() + 1) + ": " + shown.load().bin().id(),
                      shown.figures()));
              if (!session.selected().isEmpty()) {
                // In the place of the plan's figures, as there is no room for three sections.
                BitSet places = session.selected();
                String heading =
                    places.cardinality() == 1
                        ? ItemNames.of(shown.load().boxes().get(places.nextSetBit(0)).item())
                        : session.selection().text();
                sections.set(0, new FigureSheet.Section(heading, selected(shown, places)));
              }
            });
    return sections;
  }

  private static List<Figure> selected(Exhibit exhibit, BitSet places) {
    Load load = exhibit.load();
    Units units = load.units();
    List<Box> boxes = places.stream().mapToObj(load.boxes()::get).toList();
    List<Figure> figures = new ArrayList<>();
    BiConsumer<String, String> add =
        (label, text) -> figures.add(new Figure(label, label, Optional.empty(), text.strip()));
    BigDecimal weight =
        boxes.stream().map(box -> box.item().weight()).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (boxes.size() > 1) {
      BigDecimal volume =
          boxes.stream().map(box -> box.item().volume()).reduce(BigDecimal.ZERO, BigDecimal::add);
      add.accept("Share of the bin", Decimals.percent(Decimals.ratio(volume, load.bin().volume())));
    } else {
      Box box = boxes.get(0);
      add.accept("Position", box.low().toString());
      add.accept("Size", box.extent().sizeText() + " " + units.length());
      add.accept("Support", Decimals.percent(load.supportedShare(box)));
      if (load.weight().signum() > 0) {
        String limit = box.item().maxLoad().map(most -> " of " + units.weightText(most)).orElse("");
        add.accept(
            "Carries",
            (Phrases.rounded(exhibit.carried(box.index())) + " " + units.weight()).strip() + limit);
      }
    }
    if (weight.signum() > 0) {
      add.accept("Weight", units.weightText(weight));
    }
    return figures;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(sheet).control().setFocus();
  }
}
